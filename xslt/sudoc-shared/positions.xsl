<?xml version="1.0" encoding="UTF-8"?>
<!-- Coded data: a subfield for each element in the Sudoc, character positions in UNIMARC. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- For each tag, its rows of codes/sudoc-positions.csv. -->
  <xsl:variable name="sudoc-elements" as="map(*)">
    <xsl:map>
      <xsl:for-each-group select="map:keys($codes('sudoc-positions:element>start'))[starts-with(., 'authority ') eq $is-authority]"
          group-by="substring(., string-length() - 4, 3)">
        <xsl:map-entry key="current-grouping-key()" select="
            current-group() ! map {
              'code': substring(., string-length()),
              'to': $codes('sudoc-positions:element>subfield')(.),
              'start': xs:integer($codes('sudoc-positions:element>start')(.)),
              'length': xs:integer($codes('sudoc-positions:element>length')(.)),
              'width': xs:integer($codes('sudoc-positions:element>width')(.)),
              'size': xs:integer($codes('sudoc-positions:element>size')(.))
            } => sort((), function($element) { $element?to, $element?code })"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:variable>

  <xsl:function name="cw:sudoc-padded" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="length" as="xs:integer"/>
    <xsl:sequence select="substring($text || '                                    ', 1, $length)"/>
  </xsl:function>

  <!-- The UNIMARC subfields. An element that is not given holds fill characters. -->
  <xsl:function name="cw:sudoc-packed" as="xs:string*">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:for-each-group select="$sudoc-elements($tag)" group-by="?to">
      <xsl:if test="position() eq 1 or current-group()?code = $subfields ! cw:code(.)">
        <xsl:sequence select="?to || fold-left(current-group(), cw:sudoc-padded('', ?size), function($text, $element) {
            substring($text, 1, $element?start) || cw:sudoc-element($element, $subfields)
            || substring($text, $element?start + $element?length + 1) })"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cw:sudoc-element" as="xs:string">
    <xsl:param name="element" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="given" as="xs:string*" select="
        cw:values($subfields, $element?code) ! normalize-space()[translate(., '|', '')][string-length() le $element?width]"/>
    <xsl:sequence select="
        if (empty($given)) then substring('||||||||||||', 1, $element?length)
        else cw:sudoc-padded(string-join($given ! cw:sudoc-padded(translate(., '#', ' '), $element?width)), $element?length)"/>
  </xsl:function>

  <!-- The Sudoc's subfields. Three hyphens are a code (unknown); fewer stand for a blank. -->
  <xsl:function name="cw:sudoc-unpacked" as="xs:string*">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        for $element in $sudoc-elements($tag), $text in cw:values($subfields, $element?to)[1]
        return (0 to $element?length idiv $element?width - 1)
          ! normalize-space(substring($text, $element?start + . * $element?width + 1, $element?width))
            [translate(., '|#-', '') or . eq '---'] ! ($element?code || .)"/>
  </xsl:function>

</xsl:stylesheet>
