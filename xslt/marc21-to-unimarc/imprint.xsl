<?xml version="1.0" encoding="UTF-8"?>
<!-- 260 and 264 to UNIMARC: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value">

  <!-- A later publisher of a serial has its dates in $3 in MARC 21 and in $d in UNIMARC. The rows find them in $D. -->
  <xsl:function name="rule:imprint" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="span" as="xs:string" select="normalize-space(cw:first($field, '3'))"/>
    <xsl:variable name="dated" as="xs:string*" select="
        if ($span ne '' and cw:ind1($field) = ('2', '3') and empty(cw:values($subfields, 'c')) and matches($span, '(1[5-9]|20)\d\d'))
        then (remove($subfields, index-of($subfields ! cw:code(.), '3')[1]), 'D' || $span)
        else $subfields"/>
    <xsl:sequence select="cw:apply($field, $plan, if (contains($field, '[')) then cw:with-own-brackets($dated, false()) else $dated)"/>
  </xsl:function>

  <!-- AACR2 lets one pair of square brackets span subfields: [S.l. :$bs.n.]. Without the punctuation
       between them, each needs its own. -->
  <xsl:function name="cw:with-own-brackets" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="is-open" as="xs:boolean"/>
    <xsl:if test="exists($subfields)">
      <xsl:variable name="subfield" as="xs:string" select="normalize-space(head($subfields))"/>
      <xsl:variable name="text" as="xs:string" select="cw:code($subfield) || '['[$is-open] || substring($subfield, 2)"/>
      <xsl:variable name="stays-open" as="xs:boolean" select="
          contains($text, '[') and not(contains(tokenize($text, '\[')[last()], ']'))
          and matches(string-join(tail($subfields)), '^[^\[]*\]')"/>
      <xsl:variable name="bare" as="xs:string" select="if ($stays-open) then cw:without-end-mark($text) else $text"/>
      <xsl:sequence select="
          if ($stays-open) then $bare || ']' || substring($text, string-length($bare) + 1) else $text,
          cw:with-own-brackets(tail($subfields), $stays-open)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="value:protection-date" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        string-join(tokenize($value, ', ') ! (string-join(cw:protection-date(.), ' ')[. ne ''], .)[1], ', ')"/>
  </xsl:function>

</xsl:stylesheet>
