<?xml version="1.0" encoding="UTF-8"?>
<!-- Uniform titles. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:test="urn:crosswalk:test">

  <!-- Of the titles marked as the main entry, only the first becomes 130. -->
  <xsl:function name="test:first-main-title" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        empty($field/preceding-sibling::*[self::f500[cw:ind2(.) eq '1'] or (self::f506 | self::f507)[cw:ind1(.) eq '1']]
          [not(cw:is-other-script(.))])"/>
  </xsl:function>

</xsl:stylesheet>
