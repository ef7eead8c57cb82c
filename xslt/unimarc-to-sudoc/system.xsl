<?xml version="1.0" encoding="UTF-8"?>
<!-- 008, the PPN and the dates of the record. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test">

  <xsl:function name="rule:sudoc-type" as="xs:string+">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="stated" as="xs:string?" select="$record/f008[test:sudoc-abes-type(., ())][1] ! normalize-space()"/>
    <xsl:variable name="leader" as="xs:string" select="
        if ($is-authority) then substring($field, 1, 9) || (cw:sudoc-entity-of-heading($record), substring($field, 10, 1))[1]
        else if (cw:sudoc-is-electronic-text($record)) then substring($field, 1, 6) || 'l' || substring($field, 8)
        else string($field)"/>
    <xsl:variable name="type" as="xs:string?" select="($stated, cw:sudoc-type($leader, substring(cw:first($record/f110[1], 'a'), 1, 1)))[1]"/>
    <xsl:variable name="written" as="xs:string" select="($type, if ($is-authority) then 'Td8' else 'Aax3')[1]"/>
    <xsl:sequence select="
        cw:field('008', '  ', 'a' || $written),
        if (empty($type)) then cw:finding('sudoc-type-unknown', 'LDR', '008$a', normalize-space(substring($field, 7, 4)), $written)
        else if (empty($stated) and $is-authority and not(substring($type, 2, 1) = ('p', 'b', 'g')))
        then cw:finding('sudoc-type-inferred', 'LDR/09', '008$a', substring($leader, 10, 1), $type)
        else (),
        if (substring($field, 6, 1) eq 'd') then cw:finding('sudoc-record-deleted', 'LDR/05', '', 'd', '') else (),
        if ($is-authority) then ()
        else substring($field, 18, 2)[translate(., ' #', '')] ! cw:finding('sudoc-no-place', 'LDR/17-18', '', translate(., ' ', '#'), '')"/>
  </xsl:function>

  <xsl:function name="test:sudoc-abes-type" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="matches($field, '^[A-Z][a-z]\w?\w?$') and starts-with($field, 'T') eq $is-authority"/>
  </xsl:function>

  <!-- Elsewhere an e-book is text; in the Sudoc it is an electronic document. -->
  <xsl:function name="cw:sudoc-is-electronic-text" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="media" as="xs:string*" select="$record/f182 ! cw:values(cw:subfields(.), 'c')"/>
    <xsl:sequence select="
        substring($record/fLDR, 7, 1) eq 'a' and not(cw:is-of-sudoc($record))
        and (if (exists($media)) then not($media != 'c')
             else cw:first($record/f106[1], 'a') eq 's' or (substring(cw:first($record/f135[1], 'a'), 2, 1) eq 'r' and empty($record/f106)))"/>
  </xsl:function>

  <!-- 003 to 005. The Sudoc writes them itself for a new record; 004 and 005 also need the library that
       only Abes's XML names. -->
  <xsl:function name="rule:sudoc-identity" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="ppn" as="xs:string" select="cw:ppn($record)"/>
    <xsl:variable name="number" as="xs:string" select="normalize-space($record/f001[1])"/>
    <xsl:variable name="entered" as="xs:string" select="substring(cw:first($record/f100[1], 'a'), 1, 8)"/>
    <xsl:variable name="created" as="xs:string?" select="
        $record/f006[1][$ppn][test:sudoc-abes-library(., ())] ! (for $date in cw:sudoc-short-date($entered) return . || ':' || $date)"/>
    <xsl:sequence select="
        $ppn[.] ! cw:control('003', .),
        if ($ppn ne '' and cw:stated-ppn($record) eq '') then cw:finding('sudoc-ppn-doubtful', '001', '003', $ppn, '')
        else if ($ppn eq '' and cw:passes-ppn-check($number)) then cw:finding('sudoc-ppn-refused', '001', '', $number, '')
        else (),
        if (exists($created)) then cw:control('004', $created)
        else $entered[translate(., ' |', '')] ! cw:finding('sudoc-sets-it', '100$a/00-07', '004', ., '')"/>
  </xsl:function>

  <xsl:function name="test:sudoc-abes-library" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists($field/../f004) and matches($field, '^(\d{4}|\d{9})$') and cw:ppn($field/..) ne ''"/>
  </xsl:function>

  <xsl:function name="test:sudoc-known-last-change" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="matches($field/../f005[1], '^\d{14}') and exists($field/../f007[1][test:sudoc-abes-library(., ())])"/>
  </xsl:function>

  <xsl:function name="rule:sudoc-last-change" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:control('005', $field/../f007[1] || ':' || cw:sudoc-short-date(substring($field, 1, 8)) || ' '
          || string-join((9, 11, 13) ! substring($field, ., 2), ':') || '.000')"/>
  </xsl:function>

  <!-- The record has been in the Sudoc, or was written for it. -->
  <xsl:function name="cw:is-of-sudoc" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="cw:ppn($record) ne '' or cw:has-sudoc-traces($record)"/>
  </xsl:function>

  <xsl:function name="test:sudoc-origin" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:is-of-sudoc($field/..)"/>
  </xsl:function>

  <!-- The field's only value is the record's own PPN, bare or labelled. -->
  <xsl:function name="test:sudoc-own-ppn" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="value" as="xs:string" select="normalize-space(cw:values($subfields, 'a')[1])"/>
    <xsl:sequence select="string-length($value) ge 9 and (cw:labelled-ppn($value), $value)[1] eq cw:ppn($field/..)"/>
  </xsl:function>

  <xsl:function name="test:sudoc-number-repeated" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="$field/../(f033 | f035) ! cw:first(., 'a') = normalize-space($field)"/>
  </xsl:function>

  <!-- 034 holds the number and nothing else. -->
  <xsl:function name="test:sudoc-oclc-number" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="count($subfields) eq 1 and matches($subfields[1], '^a\(OCoLC\) ?(oc[mn]|on)?\d+$')"/>
  </xsl:function>

</xsl:stylesheet>
