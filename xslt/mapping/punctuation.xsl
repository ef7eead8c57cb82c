<?xml version="1.0" encoding="UTF-8"?>
<!-- Adding and removing ISBD punctuation. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- Whether marks are written between subfields. Inside a subfield they always are. -->
  <xsl:variable name="punctuates" as="xs:boolean" select="$target-format eq 'marc21' and $options('punctuation')"/>

  <xsl:function name="cw:last-character" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="substring($text, string-length($text))"/>
  </xsl:function>

  <!-- A mark is never doubled, and an open date takes no comma or stop. -->
  <xsl:function name="cw:with-mark" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="mark" as="xs:string"/>
    <xsl:variable name="last" as="xs:string" select="substring($text, string-length($text))"/>
    <xsl:sequence select="
        if (not(contains(':;=,.?!-…/', $last))) then $text || $mark
        else if (contains(if ($mark eq '.') then ':;=,.?!-…' else if ($mark eq ',') then ':;=,-' else ':;=,', $last) or ends-with($text, ' /'))
        then $text
        else $text || $mark"/>
  </xsl:function>

  <!-- The text as a field row's 'punctuation' ends it. A stop after an address would break the link. -->
  <xsl:function name="cw:ended" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="punctuation" as="xs:string"/>
    <xsl:sequence select="
        if ($punctuation eq '') then $text
        else if ($punctuation eq 'strip-stop') then cw:without-stop($text)
        else if (not($punctuates)) then $text
        else if ($punctuation eq 'stop' and contains(')]&gt;&quot;»”', cw:last-character($text))) then $text
        else if (contains($text, '://') and contains(tokenize($text)[last()], '://')) then $text
        else cw:with-mark($text, '.')"/>
  </xsl:function>

  <!-- A slash or a plus sign is a mark only after a space: "C++" and "1990/" keep theirs. -->
  <xsl:function name="cw:without-end-mark" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="length" as="xs:integer" select="string-length($text)"/>
    <xsl:variable name="last" as="xs:string" select="substring($text, $length)"/>
    <xsl:sequence select="
        if ($length eq 0 or not(contains('.,:;=/+', $last))) then $text
        else if ($last eq '.') then cw:without-stop($text)
        else if (substring($text, $length - 1, 1) = (' ', '&#xA0;')) then substring($text, 1, $length - 2)
        else if ($last eq '+' or ($last eq '/' and matches($text, '://|\d/$'))) then $text
        else substring($text, 1, $length - 1)"/>
  </xsl:function>

  <!-- Initials, abbreviations and ellipses keep their stop. -->
  <xsl:function name="cw:without-stop" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="length" as="xs:integer" select="string-length($text)"/>
    <xsl:sequence select="
        if (not(ends-with($text, '.')) or cw:ends-in-abbreviation(substring($text, $length - 15), '')) then $text
        else if (ends-with($text, ' .')) then substring($text, 1, $length - 2)
        else substring($text, 1, $length - 1)"/>
  </xsl:function>

  <xsl:variable name="abbreviations" as="map(*)" select="$words('abbreviations')"/>
  <xsl:variable name="abbreviations-in-lists" as="map(*)" select="$words('abbreviations-in-lists')"/>

  <!-- $before is the text before $ending, of which only the last character matters. -->
  <xsl:function name="cw:ends-in-abbreviation" as="xs:boolean">
    <xsl:param name="ending" as="xs:string"/>
    <xsl:param name="before" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="contains($ending, '&#9;')">
        <xsl:sequence select="cw:ends-in-abbreviation(substring(substring-after($ending, '&#9;'), 2), '')"/>
      </xsl:when>
      <xsl:when test="contains($ending, ' ')">
        <xsl:sequence select="cw:ends-in-abbreviation(substring-after($ending, ' '), substring-before($ending, ' '))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="word" as="xs:string" select="
            if (contains('([', substring($ending, 1, 1))) then substring($ending, 2) else $ending"/>
        <xsl:variable name="length" as="xs:integer" select="string-length($word)"/>
        <xsl:sequence select="
            ends-with($word, '..')
            or map:contains($abbreviations, $word) or ($length le 10 and map:contains($abbreviations, lower-case($word)))
            or (map:contains($abbreviations-in-lists, $word) and contains('0123456789,.', cw:last-character($before)))
            or (($length le 4 or contains('.-([', substring($word, $length - 2, 1))) and matches($word, '(^|[.\-(\[])\p{L}\p{M}*\.$'))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cw:bracket-depth" as="xs:integer">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        if (contains($text, '(') or contains($text, '[') or contains($text, ')') or contains($text, ']'))
        then string-length(translate($text, ')]', '')) - string-length(translate($text, '([', ''))
        else 0"/>
  </xsl:function>

  <!-- Without the brackets around the text, or the half of a pair that spans several subfields. -->
  <xsl:function name="cw:unwrapped" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="brackets" as="xs:string"/>
    <xsl:variable name="close" as="xs:string" select="substring($brackets, 2)"/>
    <xsl:variable name="opens" as="xs:boolean" select="starts-with($text, substring($brackets, 1, 1))"/>
    <xsl:variable name="closes" as="xs:boolean" select="ends-with($text, $close)"/>
    <xsl:variable name="inner" as="xs:string" select="substring($text, 2, string-length($text) - 2)"/>
    <xsl:sequence select="
        if (not($opens or $closes) or string-length($text) lt 2 or $text eq $brackets) then $text
        else if ($opens and cw:bracket-depth($text) gt 0) then substring($text, 2)
        else if ($closes and cw:bracket-depth($text) lt 0) then substring($text, 1, string-length($text) - 1)
        else if ($opens and $closes and (not(contains($inner, $close)) or cw:bracket-depth(substring-before($inner, $close)) gt 0))
        then $inner
        else $text"/>
  </xsl:function>

</xsl:stylesheet>
