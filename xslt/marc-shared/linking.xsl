<?xml version="1.0" encoding="UTF-8"?>
<!-- What a UNIMARC link has no room for waits in a 311: the relationship, the title of the link, then labelled parts.
     "Online version: Rivers. - Uniform title: Rivers (Online)" -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="link-note-separator" as="xs:string" select="'. - '"/>

  <!-- What the note calls a UNIMARC link: its title, or the next best thing. -->
  <xsl:function name="cw:link-citation" as="xs:string">
    <xsl:param name="link" as="item()"/>
    <xsl:sequence select="string((('t', 'a', 'b', 'x', 'y', '0') ! cw:first($link, .))[.][1])"/>
  </xsl:function>

  <!-- Whether the wording of a relationship says no more than this UNIMARC tag. -->
  <xsl:function name="cw:is-said-by-tag" as="xs:boolean">
    <xsl:param name="relationship" as="xs:string"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="map:contains($words, 'link-' || $tag) and cw:is-word(cw:without-end-mark(normalize-space($relationship)), 'link-' || $tag)"/>
  </xsl:function>

</xsl:stylesheet>
