<?xml version="1.0" encoding="UTF-8"?>
<!-- The @ before the first filing word becomes marks around the text that precedes it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value">

  <!-- An @ inside a word or before a space is text. With the argument 'expected', the Sudoc's rules call for a mark. -->
  <xsl:function name="value:sudoc-sort-mark" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="skipped" as="xs:string" select="substring-before($value, '@')"/>
    <xsl:variable name="rest" as="xs:string" select="substring-after($value, '@')"/>
    <xsl:variable name="is-mark" as="xs:boolean" select="$rest ne '' and ($skipped eq '' or not(matches($skipped, '[\p{L}\p{N}]$') or starts-with($rest, ' ')))"/>
    <xsl:variable name="is-linked" as="xs:boolean" select="cw:first($field, cw:sudoc-link-code(cw:tag($field))) ne ''"/>
    <xsl:sequence select="
        if (not($is-mark)) then ($value, 'sudoc-sort-mark-missing'[$argument eq 'expected' and not($is-linked)])
        else if (normalize-space($skipped) ne '') then $NSB || $skipped || $NSE || $rest
        else if (starts-with($rest, '@')) then (substring($rest, 2), 'sudoc-sort-mark-doubled')
        else ($rest, 'sudoc-sort-mark-needless'[$argument ne 'expected' and not($is-linked)])"/>
  </xsl:function>

</xsl:stylesheet>
