<?xml version="1.0" encoding="UTF-8"?>
<!-- The projected publication date to MARC 21. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value">

  <xsl:function name="value:projected-month" as="xs:string*">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:if test="matches($value, '^\d{4}(\d\d){0,2}$')">
      <xsl:sequence select="substring($value || '--', 1, 6), 'projected-day-dropped'[substring($value, 7) ne '' and substring($value, 7) ne '00']"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
