<?xml version="1.0" encoding="UTF-8"?>
<!-- The 'split' column: cuts a value at its marks, but not inside brackets. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- Each split is the row for the part after its mark, and leads to the next split by 'or'. -->
  <xsl:function name="cw:with-parts" as="map(*)">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="splits" as="map(*)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="offset" as="xs:integer" select="cw:nearest-mark($splits, $value, 0)"/>
    <xsl:choose>
      <xsl:when test="$offset eq 0">
        <xsl:sequence select="cw:with-piece($draft, $row, $value, $field, $plan)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="rest" as="xs:string" select="substring($value, $offset + 1)"/>
        <xsl:variable name="next" as="map(*)" select="cw:split-opening($splits, $rest)"/>
        <xsl:sequence select="cw:with-parts(
            cw:with-piece($draft, $row, substring($value, 1, $offset), $field, $plan),
            $next, $splits, substring-after($rest, $next('before')), $field, $plan)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cw:nearest-mark" as="xs:integer">
    <xsl:param name="split" as="map(*)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="nearest" as="xs:integer"/>
    <xsl:variable name="mark" as="xs:string" select="$split('before')"/>
    <xsl:variable name="offset" as="xs:integer" select="if (contains($value, $mark)) then cw:offset-outside-brackets($value, $mark, 0) else 0"/>
    <xsl:variable name="best" as="xs:integer" select="if ($offset gt 0 and ($nearest eq 0 or $offset lt $nearest)) then $offset else $nearest"/>
    <xsl:sequence select="if (map:contains($split, 'or')) then cw:nearest-mark($split('or'), $value, $best) else $best"/>
  </xsl:function>

  <xsl:function name="cw:split-opening" as="map(*)">
    <xsl:param name="split" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="if (starts-with($text, $split('before'))) then $split else cw:split-opening($split('or'), $text)"/>
  </xsl:function>

  <!-- The length of the text before the mark, or 0. -->
  <xsl:function name="cw:offset-outside-brackets" as="xs:integer">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="mark" as="xs:string"/>
    <xsl:param name="skipped" as="xs:integer"/>
    <xsl:variable name="rest" as="xs:string" select="substring($value, $skipped + 1)"/>
    <xsl:variable name="offset" as="xs:integer" select="$skipped + string-length(substring-before($rest, $mark))"/>
    <xsl:sequence select="
        if (not(contains($rest, $mark)) or $offset + string-length($mark) ge string-length($value)) then 0
        else if (cw:bracket-depth(substring($value, 1, $offset)) le 0) then $offset
        else cw:offset-outside-brackets($value, $mark, $offset + 1)"/>
  </xsl:function>

</xsl:stylesheet>
