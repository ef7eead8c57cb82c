<?xml version="1.0" encoding="UTF-8"?>
<!-- The general rules of a subfield row. Each returns the new value, then any finding codes; or nothing, to refuse. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value">

  <xsl:function name="value:list" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="list" as="xs:string"/>
    <xsl:variable name="known" as="map(*)" select="
        $codes(if (ends-with($list, '&gt;wording')) then substring-before($list, '&gt;') || '&gt;' || cw:language($field/..) else $list)"/>
    <xsl:variable name="exact" as="xs:string?" select="$known($value)"/>
    <xsl:sequence select="if (exists($exact)) then $exact else $known(lower-case($value))"/>
  </xsl:function>

  <xsl:function name="value:prefix" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:sequence select="if (starts-with($value, $prefix)) then $value else $prefix || $value"/>
  </xsl:function>

  <xsl:function name="value:unwrap" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="brackets" as="xs:string"/>
    <xsl:sequence select="cw:unwrapped($value, ($brackets[.], '()')[1])"/>
  </xsl:function>

  <xsl:function name="value:strip" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="cw:without-end-mark($value)"/>
  </xsl:function>

  <!-- Runs by itself for a row whose condition is label=KEY. -->
  <xsl:function name="value:unlabel" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="substring-after($value, ': ')"/>
  </xsl:function>

</xsl:stylesheet>
