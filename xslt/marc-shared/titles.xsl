<?xml version="1.0" encoding="UTF-8"?>
<!-- Titles and statements, in both directions. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value">

  <!-- Some records put the mark at the start of an element. The argument names another mark than the usual ones. -->
  <xsl:function name="value:no-opening-mark" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        if (substring($value, 2, 1) eq ' ' and contains(if ($argument eq '') then ',:;/' else $argument, substring($value, 1, 1)))
        then substring($value, 3) else $value"/>
  </xsl:function>

</xsl:stylesheet>
