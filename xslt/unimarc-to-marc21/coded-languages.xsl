<?xml version="1.0" encoding="UTF-8"?>
<!-- Languages: 101 becomes 008/35-37 and 041, or 377. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value">

  <!-- Codes from another list than ISO 639-2 stay as they are. -->
  <xsl:function name="value:listed-language" as="xs:string*">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="source" as="xs:string" select="cw:first($field, '2')"/>
    <xsl:sequence select="if ($source eq '' or cw:is-word($source, 'iso-639-2')) then cw:language-code($value) else $value"/>
  </xsl:function>

  <xsl:function name="value:first-language" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        cw:language-code(if (string-length($value) gt 3) then substring(cw:one-language-each('a' || $value)[1], 2) else $value)[1]"/>
  </xsl:function>

  <!-- 041 is wanted only for what 008/35-37 cannot hold. -->
  <xsl:function name="rule:languages" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="languages" as="xs:string*" select="$subfields[not(starts-with(., '2'))]"/>
    <xsl:sequence select="
        if (empty($languages[2]) and not(contains('12', cw:ind1($field))) and starts-with($languages[1], 'a')
          and map:contains($codes('languages:given>code'), substring($languages[1], 2)) and empty($field/../f101[2])) then ()
        else cw:apply($field, $plan, cw:one-language-each($subfields))"/>
  </xsl:function>

</xsl:stylesheet>
