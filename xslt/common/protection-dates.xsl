<?xml version="1.0" encoding="UTF-8"?>
<!-- Copyright and phonogram dates, in all their spellings. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <xsl:variable name="protected-years" static="yes" select="'(\[?\d{2}[\dX.?]{2}\]?(?:\s?-[\dX.?\-]*)?)'"/>
  <xsl:variable name="copyright-date" static="yes" select="'^' || $pattern-of-copyright || '\s*' || $protected-years || '$'"/>
  <xsl:variable name="phonogram-date" static="yes" select="'^' || $pattern-of-phonogram || '\s*' || $protected-years || '$'"/>

  <!-- 'C' or 'P', then the years; nothing for any other text. -->
  <xsl:function name="cw:protection-date" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="date" as="xs:string" select="
        if (ends-with($text, '.')) then replace($text, '(\d{4})\.$', '$1') else $text"/>
    <xsl:sequence select="
        if (contains('12[', substring($date, 1, 1))) then ()
        else if (matches($date, $copyright-date, 'i')) then ('C', replace($date, $copyright-date, '$1', 'i'))
        else if (matches($date, $phonogram-date, 'i')) then ('P', replace($date, $phonogram-date, '$1', 'i'))
        else ()"/>
  </xsl:function>

</xsl:stylesheet>
