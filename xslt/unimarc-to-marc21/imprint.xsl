<?xml version="1.0" encoding="UTF-8"?>
<!-- 210 and 214 to MARC 21: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value">

  <xsl:function name="value:protection-date" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        string-join(
          for $text in tokenize($value, ', ')
          return let $date := cw:protection-date($text)
            return if (empty($date)) then $text else translate($date[1], 'CP', '©℗') || $date[2],
          ', ')"/>
  </xsl:function>

</xsl:stylesheet>
