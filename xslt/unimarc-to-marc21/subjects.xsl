<?xml version="1.0" encoding="UTF-8"?>
<!-- Geographic area codes, and the dates that go with places. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value">

  <!-- 19890700 becomes 1989-07. Any other text stays as it is. -->
  <xsl:function name="value:readable-date" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="(value:coded-date-as-edtf($value, $field, '')[matches($value, '\d{4}')], $value)[1]"/>
  </xsl:function>

  <!-- UNIMARC repeats 660 where MARC 21 repeats 043 $a. A code is filled to seven characters. -->
  <xsl:function name="rule:area-codes" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:apply(
        $field, $plan,
        distinct-values($field/../f660 ! cw:subfields(.) ! (if (matches(., '^a[a-z\-]{1,6}$')) then substring(. || '------', 1, 8) else .)))"/>
  </xsl:function>

</xsl:stylesheet>
