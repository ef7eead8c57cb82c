<?xml version="1.0" encoding="UTF-8"?>
<!-- The leader and 100. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk" xmlns:rule="urn:crosswalk:rule">
  <xsl:function name="rule:positions" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="fixed" select="$field/../f008[1] || '                                        '"/>
    <xsl:variable name="language" select="substring(cw:first($field/../f040[1], 'b') || 'eng', 1, 3)"/>
    <xsl:sequence select="
        if ($is-authority) then ('LDR 00000nx  a2200000   45  ', '100   &#9;a20' || substring($fixed, 1, 6) || 'a' || $language || 'y50      ba0') else (
        'LDR 00000' || substring($field, 6, 1) || translate(substring($field, 7, 1), 'tmop', 'blmm') || substring($field, 8, 1) || '  2200000   450 ',
        '100   &#9;a20' || substring($fixed, 1, 6) || translate(substring($fixed, 7, 1), 'cdusrqmtpe', 'abcdefghij') || substring($fixed, 8, 8) || 'u  u0' || $language || 'y50      ba')"/>
  </xsl:function>
</xsl:stylesheet>
