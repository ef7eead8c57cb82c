<?xml version="1.0" encoding="UTF-8"?>
<!-- Coordinates of 123, and durations of 127. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value">

  <!-- MARC 21 writes the hemisphere in capitals, and N or S for the sign of a declination. -->
  <xsl:function name="value:coordinate" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        translate(upper-case($value), if (string-length($value) eq 8 and not(contains($value, '.'))) then '+-' else '', 'NS')"/>
  </xsl:function>

  <!-- UNIMARC allows blanks for the unused digits of hhmmss. -->
  <xsl:function name="value:duration" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        substring('00000' || translate($value, ' #', '00'), string-length($value))[matches($value, '^[\d #]{1,6}$')]"/>
  </xsl:function>

</xsl:stylesheet>
