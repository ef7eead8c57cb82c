<?xml version="1.0" encoding="UTF-8"?>
<!-- Non-filing marks become an @ before the first filing word. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value">

  <!-- With the argument 'title' or 'name' the Sudoc needs a mark, so a value with none takes it at the start. -->
  <xsl:function name="value:sudoc-sort-mark" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="skipped" as="xs:string" select="substring-before($value, $NSE)"/>
    <xsl:variable name="rest" as="xs:string" select="translate(substring-after($value, $NSE), '&#x98;&#x9C;', '')"/>
    <xsl:variable name="bare" as="xs:string" select="if (contains($value, $NSB) or $rest ne '') then translate($value, '&#x98;&#x9C;', '') else $value"/>
    <xsl:choose>
      <xsl:when test="normalize-space($rest) ne '' and not(matches(substring-before($skipped, $NSB), '[\p{L}\p{N}]'))">
        <xsl:sequence select="translate($skipped, $NSB, '') || cw:sudoc-marked($rest)"/>
      </xsl:when>
      <xsl:when test="$argument eq '' or (contains($bare, '@') and matches('&#9;a' || $bare, $sort-mark, 'i'))">
        <xsl:sequence select="$bare"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="word" as="xs:string" select="substring-before(translate($bare, '’''&#xA0;', '   '), ' ')"/>
        <xsl:sequence select="'@' || $bare, 'sudoc-article-unmarked'[$argument eq 'title' and cw:is-word($word, 'articles')]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The marks may have left out the space or the apostrophe of the article. -->
  <xsl:function name="cw:sudoc-marked" as="xs:string">
    <xsl:param name="rest" as="xs:string"/>
    <xsl:sequence select="if (contains(' ''’', substring($rest, 1, 1)) and $rest ne '') then substring($rest, 1, 1) || cw:sudoc-marked(substring($rest, 2)) else '@' || $rest"/>
  </xsl:function>

</xsl:stylesheet>
