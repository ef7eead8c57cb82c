<?xml version="1.0" encoding="UTF-8"?>
<!-- Numbering, acquisition and the projected publication date to UNIMARC: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test" xmlns:value="urn:crosswalk:value">

  <!-- Until 1999 the year had two digits. The field dates from the 1970s. -->
  <xsl:function name="value:projected-day" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="date" as="xs:string" select="
        if (string-length($value) ne 4) then $value else (if ($value ge '70') then '19' else '20') || $value"/>
    <xsl:sequence select="$date[matches(., '^\d\d[\d\-]{2}(0[1-9]|1[0-2]|--|00)$')] ! (translate(., '-', ' ') || '  ')"/>
  </xsl:function>

  <xsl:function name="test:formatted-numbering" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="every $numbering in $field/../f362 satisfies cw:ind1($numbering) eq '0'"/>
  </xsl:function>

  <!-- For a target that may not repeat, the first field speaks for all, in their order. Each opens with its $b,
       the source of acquisition. A field in two scripts stands alone. -->
  <xsl:function name="rule:gathered" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="group" as="element()*" select="$field/../*[local-name() eq local-name($field)][not(contains(., '&#9;6'))]"/>
    <xsl:variable name="members" as="array(*)*" select="
        if (contains($field, '&#9;6')) then [$subfields] else $group[$group[1] is $field] ! [cw:subfields(.)]"/>
    <xsl:if test="exists($members)">
      <xsl:sequence select="cw:apply($field, $plan, $members ! (?1[starts-with(., 'b')], ?1[not(starts-with(., 'b'))]))"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
