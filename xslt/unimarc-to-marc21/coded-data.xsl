<?xml version="1.0" encoding="UTF-8"?>
<!-- The leader and 008. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk" xmlns:rule="urn:crosswalk:rule">
  <xsl:function name="rule:positions" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="general" select="cw:first($field/../f100[1], 'a') || '                                    '"/>
    <xsl:sequence select="
        if ($is-authority) then 'LDR 00000nz  a2200000n  4500' else
        'LDR 00000' || substring($field, 6, 1) || translate(substring($field, 7, 1), 'blm', 'tmo') || substring($field, 8, 1) || ' a2200000 ' || (if ($punctuates) then 'i' else 'c') || ' 4500',
        '008 ' || substring($general, 3, 6) || translate(substring($general, 9, 1), 'abcdefghij', 'cdusrqmtpe') || substring($general, 10, 8) || 'xx |||||||||||||||||' || substring(cw:first($field/../f101[1], 'a') || '|||', 1, 3) || ' d'"/>
  </xsl:function>
</xsl:stylesheet>
