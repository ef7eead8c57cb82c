<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts each piece of text into the draft of a field, with its punctuation, joining what may not repeat. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:function name="cw:with-piece" as="map(*)">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="to" as="xs:string" select="$row('to')"/>
    <xsl:variable name="how" as="xs:string" select="$row('how')"/>
    <xsl:choose>
      <xsl:when test="$how eq 'back' or $how eq 'front'">
        <xsl:variable name="written" as="xs:string?" select="$draft($how)"/>
        <xsl:sequence select="
            if (empty($written)) then map:put($draft, $how, $to || $value)
            else if (contains($written, $to) and map:contains($row, 'single'))
            then cw:with-others($draft, cw:surplus($written, $row, $value, $field, $plan))
            else map:put($draft, $how, $written || $to || $value)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="text" as="xs:string" select="$draft('text')"/>
        <xsl:variable name="joins" as="xs:boolean" select="
            $text ne '' and ($how eq 'continue' or (map:contains($row, 'single') and contains($text, $to)))"/>
        <xsl:sequence select="
            if (not($joins)) then
              (if ($punctuates and map:contains($row, 'brackets')) then cw:with-bracketed($draft, $row, $value)
               else map:put($draft, 'text', if ($text eq '') then $to || $value else cw:with-subfield($text, $row, $value)))
            else if (map:contains($row, 'once')) then cw:with-others($draft, cw:surplus($text, $row, $value, $field, $plan))
            else if (map:contains($row, 'unplanned-join')) then cw:with-others(
              cw:with-joined($draft, $row, $value), cw:finding('subfields-joined', cw:tag($field), cw:target($row, $plan, $field), $value, ''))
            else cw:with-joined($draft, $row, $value)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A second code or number cannot be joined to the first. The same value twice is no loss. -->
  <xsl:function name="cw:surplus" as="xs:string?">
    <xsl:param name="written" as="xs:string"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:if test="not(contains($written || $TAB, $row('to') || $value || $TAB))">
      <xsl:sequence select="cw:finding('repeat-dropped', cw:tag($field), cw:target($row, $plan, $field), $value, '')"/>
    </xsl:if>
  </xsl:function>

  <!-- UNIMARC opens parallel data with "= ", which in MARC 21 replaces the usual mark. -->
  <xsl:function name="cw:with-subfield" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="mark" as="xs:string?" select="if ($punctuates) then $row('mark') else ()"/>
    <xsl:sequence select="
        if (empty($mark)) then $text || $row('to') || $value
        else if (starts-with($value, '= ')) then cw:with-mark($text, ' =') || $row('to') || substring($value, 3)
        else cw:with-mark($text, $mark) || $row('to') || $value"/>
  </xsl:function>

  <!-- Neighbours with the same brackets share one pair. The draft remembers the text as it stood when a pair closed. -->
  <xsl:function name="cw:with-closed" as="map(*)">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="brackets" as="xs:string"/>
    <xsl:variable name="closed" as="xs:string" select="$text || substring($brackets, 2)"/>
    <xsl:sequence select="map:put(map:put($draft, 'text', $closed), $brackets, string-length($closed))"/>
  </xsl:function>

  <!-- The text without its closing bracket, if it has just closed such a pair. -->
  <xsl:function name="cw:reopened" as="xs:string?">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="brackets" as="xs:string"/>
    <xsl:variable name="length" as="xs:integer" select="string-length($draft('text'))"/>
    <xsl:sequence select="if ($draft($brackets) = $length) then substring($draft('text'), 1, $length - 1) else ()"/>
  </xsl:function>

  <xsl:function name="cw:with-bracketed" as="map(*)">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="brackets" as="xs:string" select="$row('brackets')"/>
    <xsl:variable name="bare" as="xs:string" select="cw:unwrapped($value, $brackets)"/>
    <xsl:variable name="open" as="xs:string?" select="cw:reopened($draft, $brackets)"/>
    <xsl:sequence select="cw:with-closed(
        $draft,
        if (exists($open)) then cw:with-subfield($open, $row, $bare) else $draft('text') || $row('to') || substring($brackets, 1, 1) || $bare,
        $brackets)"/>
  </xsl:function>

  <xsl:function name="cw:with-joined" as="map(*)">
    <xsl:param name="draft" as="map(*)"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="$draft('text')"/>
    <xsl:variable name="to" as="xs:string" select="$row('to')"/>
    <xsl:variable name="brackets" as="xs:string" select="string($row('brackets'))"/>
    <xsl:variable name="bare" as="xs:string" select="if ($brackets eq '') then $value else cw:unwrapped($value, $brackets)"/>
    <xsl:choose>
      <xsl:when test="$row('how') eq 'continue' or cw:ends-with-subfield($text, $to)">
        <xsl:variable name="open" as="xs:string?" select="if ($brackets eq '') then () else cw:reopened($draft, $brackets)"/>
        <xsl:sequence select="
            if ($brackets eq '') then map:put($draft, 'text', cw:joined($text, $row, '', $bare))
            else if (exists($open)) then cw:with-closed($draft, cw:joined($open, $row, '', $bare), $brackets)
            else cw:with-closed($draft, cw:joined($text, $row, substring($brackets, 1, 1), $bare), $brackets)"/>
      </xsl:when>
      <xsl:otherwise>
        <!-- The subfield to join stands further back, before the mark that ends it. -->
        <xsl:variable name="written" as="xs:string*" select="cw:subfields($text)"/>
        <xsl:variable name="index" as="xs:integer" select="index-of($written ! cw:code(.), substring($to, 2))[last()]"/>
        <xsl:variable name="earlier" as="xs:string" select="
            if ($punctuates) then cw:without-end-mark($written[$index]) else $written[$index]"/>
        <xsl:variable name="extended" as="xs:string" select="
            cw:joined($earlier, $row, substring($brackets, 1, 1), $bare) || substring($brackets, 2)"/>
        <xsl:variable name="mark" as="xs:string" select="substring($written[$index], string-length($earlier) + 1)"/>
        <xsl:sequence select="map:put($draft, 'text', string-join(
            ('', subsequence($written, 1, $index - 1), cw:with-mark($extended, $mark), subsequence($written, $index + 1)), '&#9;'))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cw:ends-with-subfield" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:variable name="rest" as="xs:string" select="substring-after($text, $to)"/>
    <xsl:sequence select="not(contains($rest, '&#9;')) or (contains($rest, $to) and cw:ends-with-subfield($rest, $to))"/>
  </xsl:function>

  <xsl:function name="cw:joined" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="opening" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="
        if ($opening ne '' or starts-with($value, '= ')) then $text || ' ' || $opening || $value
        (: Italian records key the comma before a forename. :)
        else if (starts-with($value, ',')) then cw:with-mark($text, ',') || ' ' || normalize-space(substring($value, 2))
        else cw:with-mark($text, string($row('joint'))) || $row('gap') || $value"/>
  </xsl:function>

</xsl:stylesheet>
