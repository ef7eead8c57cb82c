<?xml version="1.0" encoding="UTF-8"?>
<!-- 856 and 857 to MARC 21: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value" xmlns:test="urn:crosswalk:test">

  <!-- Whether the record describes an online resource. Coded data outranks the leader, as a CD-ROM is
       electronic too; a 135 with $5 describes one library's digitised copy. -->
  <xsl:function name="cw:is-online" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="carriers" as="xs:string*" select="$record/f183 ! cw:values(cw:subfields(.), 'a')"/>
    <xsl:variable name="designations" as="xs:string*" select="
        $record/f135[not(contains(., '&#9;5'))] ! substring(cw:first(., 'a'), 2, 1)[not(contains(' |u', .))]"/>
    <xsl:sequence select="
        if (exists($carriers)) then $carriers = ('ceb', 'cr')
        else if (exists($designations)) then $designations = 'r'
        else substring($record/fLDR, 7, 1) eq 'l' or $record/f182 ! cw:first(., 'c') = 'c'"/>
  </xsl:function>

  <xsl:function name="test:online" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:is-online($field/..)"/>
  </xsl:function>

  <!-- Whether the first link text names what the second indicator codes, and so can serve as $3. -->
  <xsl:function name="test:text-names-part" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        not($is-authority) and not(cw:has-materials-note($subfields))
        and cw:ind2($field) || cw:part-named(cw:first($field, '2')) = ('1cover', '2front-matter')"/>
  </xsl:function>

  <!-- Whether the link brings a $3 of its own. -->
  <xsl:function name="test:names-part" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:has-materials-note($subfields) or test:text-names-part($field, $subfields)"/>
  </xsl:function>

  <xsl:function name="cw:has-materials-note" as="xs:boolean">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists(cw:values($subfields, 'z')[cw:has-label(., 'materials')])"/>
  </xsl:function>

  <!-- MARC 21 writes the source before each term in $r, but not before a URI. -->
  <xsl:function name="rule:archive" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="source" as="xs:string" select="normalize-space(cw:first($field, '2'))"/>
    <xsl:variable name="prefixed" as="xs:string*" select="
        $subfields ! (
          if ($source ne '' and matches(., '^r\s*[^(\s]') and not(cw:is-uri(substring(., 2))))
          then 'r(' || $source || ')' || normalize-space(substring(., 2)) else .)"/>
    <xsl:sequence select="
        cw:apply($field, $plan,
          if (deep-equal($prefixed, $subfields)) then $subfields
          else remove($prefixed, index-of($subfields ! cw:code(.), '2')[1])),
        cw:archive-address-finding($field, $subfields)"/>
  </xsl:function>

  <xsl:function name="value:dates-to-edtf" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="ranges" as="xs:string*" select="tokenize($value, '[;,]') ! normalize-space()[.] ! cw:edtf-range(.)"/>
    <xsl:sequence select="
        if (exists($ranges) and (every $range in $ranges satisfies cw:is-edtf($range))) then string-join($ranges, ';')
        else ($value, 'archive-dates-unread')"/>
  </xsl:function>

  <!-- 2011-12 is a month, as in EDTF. An open end is "..", and an unknown one is left empty. -->
  <xsl:function name="cw:edtf-range" as="xs:string">
    <xsl:param name="range" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="
        replace(translate($range, '–— ', '--'), '(\d{4})(0[1-9]|1[0-2])([0-3]\d)', '$1-$2-$3')"/>
    <xsl:variable name="date" as="xs:string" select="'(' || $edtf-date || ')'"/>
    <xsl:sequence select="
        if (cw:is-edtf($text)) then $text
        else $text
          ! replace(., '^' || $date || '-' || $date || '$', '$1/$2')
          ! replace(., '^' || $date || '-\.*$', '$1/..')
          ! replace(., '^' || $date || '-\?$', '$1/')
          ! replace(., '^\.*-' || $date || '$', '../$1')
          ! replace(., '^\?-' || $date || '$', '/$1')"/>
  </xsl:function>

</xsl:stylesheet>
