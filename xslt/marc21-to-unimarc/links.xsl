<?xml version="1.0" encoding="UTF-8"?>
<!-- 856 and 857 to UNIMARC: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value" xmlns:test="urn:crosswalk:test">

  <xsl:function name="test:names-part" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:part-linked($field, $subfields) ne ''"/>
  </xsl:function>

  <xsl:function name="test:cover" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:part-linked($field, $subfields) eq 'cover'"/>
  </xsl:function>

  <!-- $3 outranks the link text. A public note counts only where the link is not coded as the resource. -->
  <xsl:function name="cw:part-linked" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="labels" as="xs:string*" select="
        if (contains($field, '&#9;y') or contains($field, '&#9;z'))
        then (cw:values($subfields, '3'), cw:values($subfields, 'y'), cw:values($subfields, 'z')[cw:ind2($field) ne '0'])
        else cw:first($field, '3')[. ne '']"/>
    <xsl:sequence select="string(($labels ! cw:part-named(.))[. ne ''][1])"/>
  </xsl:function>

  <!-- $h $l $n $r $t were redefined in 2020-2022. They have their old meanings beside an obsolete subfield,
       in a record last changed before 2020, or in a link by email, Telnet or dial-up with no newer subfield. -->
  <xsl:function name="test:old-link" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="present" as="xs:string*" select="$subfields ! cw:code(.)"/>
    <xsl:sequence select="
        $present = ('b', 'i', 'j', 'k')
        or (not($present = 'e')
            and (matches(string($field/../f005[1]), '^(19|20[01])') or (cw:ind1($field) = ('0', '2', '3') and not($present = '7'))))"/>
  </xsl:function>

  <!-- UNIMARC has one $2 for the source of all the terms in $r. The rows find it in $S. -->
  <xsl:function name="rule:archive" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="terms" as="xs:string*" select="cw:values($subfields, 'r')[not(cw:is-uri(.))]"/>
    <xsl:variable name="sources" as="xs:string*" select="distinct-values($terms ! replace(., '^\s*\(([^() ]+)\)\s*\S.*$|^.+$', '$1'))"/>
    <xsl:variable name="has-one-source" as="xs:boolean" select="count($sources) eq 1 and $sources ne ''"/>
    <xsl:variable name="last" as="xs:integer?" select="index-of($subfields ! cw:code(.), 'r')[last()]"/>
    <xsl:sequence select="
        cw:apply($field, $plan,
          if ($has-one-source) then insert-before($subfields ! replace(., '^r\s*\([^() ]+\)', 'r'), $last + 1, 'S' || $sources)
          else $subfields),
        cw:finding('archive-rights-source', '857$r', '857$r', string-join($terms, ' ; '), '')[exists($terms) and not($has-one-source)],
        cw:archive-address-finding($field, $subfields)"/>
  </xsl:function>

  <!-- Only ranges of years take a hyphen: with months, it would be ambiguous. -->
  <xsl:function name="value:dates-from-edtf" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="ranges" as="xs:string*" select="
        tokenize($value, ';') ! normalize-space()[.]
        ! replace(., '^(\d{4})/(\d{4})$|^(\d{4})/\.\.?$|^\.\./(\d{4})$', '$1$3-$2$4')
        ! replace(., '^(\d{4})/$', '$1-?')
        ! replace(., '^/(\d{4})$', '?-$1')"/>
    <xsl:sequence select="
        if (exists($ranges) and (every $range in $ranges satisfies cw:is-edtf($range) or matches($range, '^(\d{4}|\?)?-(\d{4}|\?)?$')))
        then string-join($ranges, ';')
        else ($value, 'archive-dates-unread')"/>
  </xsl:function>

</xsl:stylesheet>
