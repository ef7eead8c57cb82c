<?xml version="1.0" encoding="UTF-8"?>
<!-- Authority records, in either direction. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value">

  <!-- 035 opens with its source in parentheses. The argument is the subfield that names the source. -->
  <xsl:function name="value:sourced-number" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="source" as="xs:string" select="
        if (starts-with($value, 'FRBNF')) then 'FrPBN' else normalize-space(cw:first($field, $argument))"/>
    <xsl:sequence select="if ($source eq '' or starts-with($value, '(')) then $value else '(' || $source || ')' || $value"/>
  </xsl:function>

</xsl:stylesheet>
