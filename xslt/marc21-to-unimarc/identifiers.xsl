<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard numbers to UNIMARC: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test"
    xmlns:value="urn:crosswalk:value" xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="registrant-ranges" as="map(*)" select="$codes('isbn-ranges:prefix>registrants')"/>

  <!-- An ISBN or an ISMN with its hyphens. A number outside the registered ranges stays as it is. -->
  <xsl:function name="value:hyphenated" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="is-short" as="xs:boolean" select="string-length($value) eq 10"/>
    <xsl:variable name="number" as="xs:string" select="
        if (not($is-short)) then $value else if (starts-with($value, 'M')) then '9790' || substring($value, 2) else '978' || upper-case($value)"/>
    <xsl:variable name="prefix" as="xs:string?" select="
        if (matches($number, '^[0-9]{12}[0-9X]$')) then ((4 to 8) ! substring($number, 1, .))[map:contains($registrant-ranges, .)][1] else ()"/>
    <xsl:variable name="rest" as="xs:string" select="substring(substring($number, 1, 12), string-length($prefix) + 1)"/>
    <xsl:variable name="range" as="xs:string?" select="$prefix ! tokenize($registrant-ranges(.))[substring-after(., '..') || '~' ge $rest][1]"/>
    <xsl:variable name="length" as="xs:integer" select="string-length(substring-before($range, '..'))"/>
    <xsl:sequence select="
        if (empty($range) or substring-before($range, '..') gt $rest) then $value
        else string-join((
          if (not($is-short)) then (substring($prefix, 1, 3), substring($prefix, 4)) else if ($prefix eq '9790') then 'M' else substring($prefix, 4),
          substring($rest, 1, $length), substring($rest, $length + 1), substring($number, 13)), '-')"/>
  </xsl:function>

  <xsl:function name="value:isrc" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="replace($value, '^([A-Z]{2})(\w{3})(\d\d)(\d{5})$', '$1-$2-$3-$4')"/>
  </xsl:function>

  <!-- The ISSN Register pads a code of one character with an underscore. -->
  <xsl:function name="value:issn-centre" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="if (string-length($value) eq 1) then '0' || $value else translate($value, '_', '0')"/>
  </xsl:function>

  <!-- The first 022 takes in the ISSN-L of 023, under the codes that it had there until 2023. -->
  <xsl:function name="rule:issn-with-cluster" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="cluster" as="element()?" select="$field[. is ../f022[1]]/../f023[test:cluster-of-issn(., ())]"/>
    <xsl:sequence select="
        cw:apply($field, $plan, distinct-values((
          cw:with-qualifiers-apart($subfields), $cluster ! cw:subfields(.) ! (translate(cw:code(.), 'az', 'lm') || substring(., 2)))))"/>
  </xsl:function>

  <xsl:function name="test:cluster-of-issn" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        $field is $field/../f023[cw:ind1(.) eq '0'][1]
        and exists($field/../f022[1][cw:first(., 'l') = ('', cw:first($field, 'a'))])"/>
  </xsl:function>

</xsl:stylesheet>
