<?xml version="1.0" encoding="UTF-8"?>
<!-- Code lists, word lists and labels, from mappings/codes, mappings/words and mappings/labels. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- A list is loaded when a row or a stylesheet names it in full, as TABLE:FROM>TO in $codes(). -->
  <xsl:variable name="codes" as="map(*)" select="$tables('codes')"/>
  <!-- A variable named "pattern-of-" and a list's name holds that list as a regular expression. -->
  <xsl:variable name="words" as="map(*)" select="$tables('words')"/>
  <xsl:variable name="labels" as="map(*)" select="$tables('labels')"/>

  <!-- A word listed in lower case matches in any case; one with a capital matches only as listed. -->
  <xsl:function name="cw:is-word" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="list" as="xs:string"/>
    <xsl:variable name="known" as="map(*)" select="$words($list)"/>
    <xsl:sequence select="map:contains($known, $text) or map:contains($known, lower-case($text))"/>
  </xsl:function>

  <!-- The words of a text in lower case, without punctuation. -->
  <xsl:function name="cw:words-of" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="tokenize(translate(lower-case($text), '.,:;!?()[]/-''’&quot;&#xA0;', '                '))"/>
  </xsl:function>

  <!-- 'fr' for a record catalogued in French, else 'en'. A Sudoc record that does not say is French. -->
  <xsl:function name="cw:language" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="code" as="xs:string" select="
        if ($source-format eq 'marc21') then cw:first($record/f040[1], 'b')
        else if ($source-format eq 'sudoc') then (cw:first($record/f104[1], 'f')[.], 'fre')[1]
        else substring(cw:first($record/f100[1], 'a'), if ($is-authority) then 10 else 23, 3)"/>
    <xsl:sequence select="if (lower-case($code) = ('fre', 'fra')) then 'fr' else 'en'"/>
  </xsl:function>

  <xsl:function name="cw:label" as="xs:string">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="$labels($key)(cw:language($record))"/>
  </xsl:function>

  <!-- Whether the text is this label, in any language. -->
  <xsl:function name="cw:is-label" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="map:contains($labels($key)('known'), lower-case(normalize-space($text)))"/>
  </xsl:function>

  <xsl:function name="cw:labelled" as="xs:string">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="language" as="xs:string" select="cw:language($record)"/>
    <xsl:sequence select="$labels($key)($language) || (if ($language eq 'fr') then ' : ' else ': ') || $value"/>
  </xsl:function>

  <xsl:function name="cw:has-label" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="
        contains($text, ': ') and cw:is-label(translate(substring-before($text, ': '), '&#xA0;', ' '), $key)"/>
  </xsl:function>

</xsl:stylesheet>
