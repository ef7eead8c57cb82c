<?xml version="1.0" encoding="UTF-8"?>
<!-- What names, titles and subjects have in common, in either direction. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value" xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- The plan with an indicator that a rule has worked out. An empty sequence changes nothing. -->
  <xsl:function name="cw:with-indicator" as="map(*)">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:param name="indicator" as="xs:string?"/>
    <xsl:variable name="head" as="xs:string?" select="$plan('head')"/>
    <xsl:sequence select="
        if (empty($indicator) or substring($head, 4 + $position, 1) eq $indicator) then $plan
        else if (empty($head)) then map:put(map:remove($plan, 'heads'), 'ind' || $position, $indicator)
        else map:put($plan, 'head', substring($head, 1, 3 + $position) || $indicator || substring($head, 5 + $position))"/>
  </xsl:function>

  <!-- The codes of the subfields as one string, in which order is cheap to test. -->
  <xsl:function name="cw:code-string" as="xs:string">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="string-join($subfields ! substring(., 1, 1))"/>
  </xsl:function>

  <!-- A source or a relator alone does not make a heading. -->
  <xsl:function name="cw:lacks-text" as="xs:boolean">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        not(starts-with($subfields[1], 'a') and substring($subfields[1], 2, 1) gt ' ')
        and empty($subfields[not(contains('0123456789R', substring(., 1, 1)))][normalize-space(substring(., 2))])"/>
  </xsl:function>

  <!-- The text before a final parenthesis, then the text inside it; or just the text. -->
  <xsl:function name="cw:stem-and-qualifier" as="xs:string+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        if (not(ends-with($text, ')'))) then $text
        else tokenize(replace($text, '^(.+?) \(((?:[^()]|\([^()]*\))+)\)$', '$1&#9;$2'), '&#9;')"/>
  </xsl:function>

  <!-- A note that is taken out of a heading says whose it is. -->
  <xsl:function name="value:with-heading" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string*" select="
        (cw:first($field, 'a'), cw:first($field, 'b')) ! cw:without-end-mark(normalize-space())[.]"/>
    <xsl:sequence select="if (empty($parts)) then $value else string-join($parts, ', ') || ' (' || $value || ')'"/>
  </xsl:function>

</xsl:stylesheet>
