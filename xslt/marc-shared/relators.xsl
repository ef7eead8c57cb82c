<?xml version="1.0" encoding="UTF-8"?>
<!-- Recognising a relator, from codes/relators.csv and codes/relator-terms.csv. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <xsl:variable name="relator-lists" as="map(*)+" select="
      $codes('relators:marc21>unimarc'), $codes('relators:en>unimarc'), $codes('relator-terms:term>unimarc'),
      $codes('relators:fr>unimarc'), $codes('relators:de>unimarc')"/>

  <!-- A relator as the lists spell it: without punctuation, or the address that leads to a code. -->
  <xsl:function name="cw:relator-key" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        normalize-space(translate(
          lower-case(if (contains($text, '/relators/')) then substring-after($text, '/relators/') else $text), '’.,;:()[]', &quot;'&quot;))"/>
  </xsl:function>

  <!-- The UNIMARC code for a MARC code or a term. A number is a UNIMARC code already. -->
  <xsl:function name="cw:unimarc-relator" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="key" as="xs:string" select="cw:relator-key($text)"/>
    <xsl:variable name="known" as="xs:string?" select="head($relator-lists ! .($key))"/>
    <xsl:sequence select="
        if (exists($known)) then $known
        else if (matches($key, '^[0-9]{1,4}$')) then substring('00', string-length($key)) || $key
        else ()"/>
  </xsl:function>

</xsl:stylesheet>
