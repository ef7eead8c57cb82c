<?xml version="1.0" encoding="UTF-8"?>
<!-- Non-filing characters: marks in UNIMARC, a count in an indicator in MARC 21. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value">

  <xsl:variable name="NSB" as="xs:string" select="'&#x98;'"/>
  <xsl:variable name="NSE" as="xs:string" select="'&#x9C;'"/>
  <xsl:variable name="drops-filing-marks" as="xs:boolean" select="$target-format eq 'marc21'"/>
  <xsl:variable name="sort-mark" static="yes" select="
      '(\t[a-z])(?:@|(' || $pattern-of-articles || '(?:[''’\-]| ))@)([\p{L}\p{N}])'"/>
  <xsl:variable name="bracketed-article" static="yes" select="
      '(\t[at])&lt;(' || $pattern-of-articles || '[''’ ])&gt;([\p{L}\p{N}])'"/>

  <!-- Some systems write <<The >>, <The > or The @ instead of the control characters. An @ counts only in a title,
       at its start or after an article: elsewhere it is text. -->
  <xsl:function name="cw:with-filing-marks" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="data" as="xs:string"/>
    <xsl:sequence select="
        if (contains($data, '&lt;&lt;'))
        then replace($data, '(\t[a-z])&lt;&lt;([^&lt;&gt;\t]{1,12})&gt;&gt;([^\t])', '$1&#x98;$2&#x9C;$3')
        else if (contains($data, '&lt;') and matches($data, $bracketed-article, 'i'))
        then replace($data, $bracketed-article, '$1&#x98;$2&#x9C;$3', 'i')
        else if (contains($data, '@') and $source-format eq 'unimarc' and $pairs-scripts and not($is-authority)
                 and matches(cw:tag($field), '^(200|225|[45]..|60[45])$'))
        then replace(replace($data, $sort-mark, '$1&#x98;$2&#x9C;$3', 'i'), '&#x98;&#x9C;', '')
        else $data"/>
  </xsl:function>

  <xsl:function name="cw:without-filing-marks" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        if ($drops-filing-marks and (contains($text, '&#x9C;') or contains($text, '&#x98;')))
        then translate($text, '&#x98;&#x9C;', '') else $text"/>
  </xsl:function>

  <!-- The indicator for a field's text, then any finding. The article counts with its space. -->
  <xsl:function name="cw:non-filing-count" as="xs:string+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="title" as="xs:string" select="if (contains($text, $NSE)) then cw:first($text, 'a') else ''"/>
    <xsl:choose>
      <xsl:when test="not(contains($title, $NSE)) or matches(substring-before($title, $NSB), '[\p{L}\p{N}]')">
        <xsl:sequence select="'0'"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="skipped" as="xs:string" select="translate(substring-before($title, $NSE), $NSB, '')"/>
        <xsl:variable name="count" as="xs:integer" select="
            string-length($skipped) + count(substring(substring-after($title, $NSE), 1, 1)[. = (' ', '''', '’')])"/>
        <xsl:sequence select="
            if ($count le 9) then string($count)
            else ('0', cw:finding('non-filing-too-long', cw:tag($field), '', $skipped, ''))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The count must end between words. One made on decomposed accents is accepted too. -->
  <xsl:function name="value:nonfiling" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="indicator" as="xs:string"/>
    <xsl:variable name="given" as="xs:string" select="if ($indicator eq 'ind1') then cw:ind1($field) else cw:ind2($field)"/>
    <xsl:choose>
      <xsl:when test="not(contains('123456789', $given)) or contains($value, $NSE)">
        <xsl:sequence select="$value"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="count" as="xs:integer" select="xs:integer($given)"/>
        <xsl:variable name="composed" as="xs:integer" select="
            string-length(normalize-unicode(substring(normalize-unicode(substring($value, 1, $count), 'NFD'), 1, $count)))"/>
        <xsl:variable name="length" as="xs:integer?" select="
            ($count, $composed, $count + 1)[matches(substring($value, ., 2), '^[^\p{L}\p{N}][^ ]$')][1]"/>
        <xsl:sequence select="
            if (exists($length)) then $NSB || substring($value, 1, $length) || $NSE || substring($value, $length + 1)
            else ($value, 'non-filing-count-wrong')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
