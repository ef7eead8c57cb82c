<?xml version="1.0" encoding="UTF-8"?>
<!-- The same data in two scripts: MARC 21 880 against UNIMARC fields paired by $6, with the script in $7. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="script-subfield" as="xs:string" select="if ($source-format eq 'marc21') then '&#9;6' else '&#9;7'"/>

  <xsl:key name="cw:by-link" match="record/*[contains(., '&#9;6')]" use="generate-id(..) || cw:link(.)"/>

  <!-- What the fields of a pair have in common: the tag and the number. The ISSN Register omits the slash after it. -->
  <xsl:function name="cw:link" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="linkage" as="xs:string" select="normalize-space(cw:first($field, '6'))"/>
    <xsl:sequence select="
        if ($source-format ne 'marc21') then cw:tag($field) || $linkage
        else (if ($field/self::f880) then substring($linkage, 1, 3) else cw:tag($field))
          || '-' || substring($linkage, 5, if (contains('0123456789', substring($linkage, 7, 1))) then 3 else 2)"/>
  </xsl:function>

  <xsl:function name="cw:twins" as="element()*">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="key('cw:by-link', generate-id($field/..) || cw:link($field), root($field))"/>
  </xsl:function>

  <xsl:function name="cw:convert-with-script" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        if ($source-format eq 'marc21') then cw:to-parallel-field($field, $subfields)
        else cw:to-880($field, $plan, $subfields)"/>
  </xsl:function>

  <!-- A twin follows the row of its main field, so that both get the same tag. -->
  <xsl:function name="cw:convert-like" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="main" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="plan" as="map(*)" select="cw:choose-plan($main, cw:plan(local-name($main)), cw:subfields($main))"/>
    <xsl:sequence select="cw:convert($field, map:remove($plan, 'when'), $subfields)"/>
  </xsl:function>

  <!-- Rewrites the first line, unless the field found no place and went to 886. -->
  <xsl:function name="cw:linked" as="xs:string*">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="rewrite" as="function(xs:string) as xs:string"/>
    <xsl:variable name="line" as="xs:string?" select="head($lines)"/>
    <xsl:sequence select="
        if (empty($line) or cw:is-finding($line) or starts-with($line, '886') or substring($line, 7, 1) ne $TAB) then $lines
        else ($rewrite($line), tail($lines))"/>
  </xsl:function>

  <xsl:function name="cw:to-parallel-field" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="link" as="xs:string" select="cw:link($field)"/>
    <xsl:variable name="number" as="xs:string" select="substring($link, 5)"/>
    <xsl:variable name="twins" as="element()*" select="cw:twins($field)"/>
    <xsl:variable name="main" as="element()?" select="$twins[not(self::f880)][1]"/>
    <xsl:variable name="is-pair" as="xs:boolean" select="exists($main) and exists($twins[self::f880]) and $number ne '00'"/>
    <xsl:variable name="text" as="xs:string*" select="$subfields[not(starts-with(., '6'))]"/>
    <xsl:variable name="plan" as="map(*)" select="cw:plan('f' || substring($link, 1, 3))"/>
    <xsl:variable name="control" as="xs:string" select="
        ('&#9;6a' || $number)[$is-pair] || '&#9;7' || cw:script-of(string-join($text ! substring(., 2)), $field/..)"/>
    <xsl:choose>
      <xsl:when test="not($is-pair or $field/self::f880)">
        <xsl:sequence select="
            cw:convert($field, $plan, $text), cw:finding('script-link-broken', cw:tag($field) || '$6', '', cw:first($field, '6'), '')"/>
      </xsl:when>
      <xsl:when test="map:contains($plan, 'untouched') or substring($link, 1, 3) lt '010' or starts-with($link, '88')">
        <xsl:sequence select="cw:unmapped($field)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="cw:linked(
            if ($is-pair) then cw:convert-like($field, $main, $text) else cw:convert($field, $plan, $text),
            function($line) { substring($line, 1, 6) || $control || substring($line, 7) })"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Ideographs alone may be Chinese, Japanese or Korean; the language of the MARC 21 record decides. -->
  <xsl:function name="cw:script-of" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="
        if (not(matches($text, '[\p{L}-[&#x20;-&#x36F;&#x1E00;-&#x1EFF;]]'))) then 'ba'
        else $script-by-letters($text) ! (
          if (. eq 'ea') then ($codes('scripts:ideographs-in>unimarc')(cw:fixed-language($record)), .)[1] else .)"/>
  </xsl:function>

  <!-- Of a UNIMARC pair, the field in Latin script is the main one. Some systems put a record number in $6,
       so only fields that share it are a pair. -->
  <xsl:function name="cw:main-field" as="element()">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="twins" as="element()*" select="cw:twins($field)[contains(., '&#9;7')]"/>
    <xsl:sequence select="
        if (count(distinct-values($twins ! cw:script-code(.))) gt 1) then ($twins[cw:script-code(.) eq 'ba'], $twins)[1]
        else $field"/>
  </xsl:function>

  <!-- The long form of $7 gives the script of the cataloguing, then that of the heading. -->
  <xsl:function name="cw:script-code" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="code" as="xs:string" select="cw:first($field, '7')"/>
    <xsl:sequence select="substring($code, if (string-length($code) eq 8) then 5 else 1, 2)"/>
  </xsl:function>

  <xsl:function name="cw:is-unlinked-script" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="
        not($is-authority) and not(contains($field, '&#9;6')) and matches(cw:first($field, '7'), '^([c-z][a-z])$')
        and exists($field/../*[local-name() eq local-name($field)][cw:script-code(.) = ('', 'ba')])"/>
  </xsl:function>

  <xsl:function name="cw:is-other-script" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="
        $source-format ne 'marc21' and contains($field, '&#9;7')
        and (not(cw:main-field($field) is $field) or cw:is-unlinked-script($field))"/>
  </xsl:function>

  <xsl:function name="cw:to-880" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="is-pair" as="xs:boolean" select="
        contains($field, '&#9;6') and exists(cw:twins($field)[contains(., '&#9;7')][cw:script-code(.) ne cw:script-code($field)])"/>
    <xsl:choose>
      <xsl:when test="$is-pair or cw:is-unlinked-script($field)">
        <xsl:variable name="main" as="element()" select="cw:main-field($field)"/>
        <!-- UNIMARC numbers its pairs within a tag, MARC 21 within the record. -->
        <xsl:variable name="number" as="xs:string" select="format-integer(
            if ($is-pair) then 1 + count($main/preceding-sibling::*[contains(., '&#9;7')][exists(cw:twins(.)[2])][cw:main-field(.) is .])
            else 0, '00')"/>
        <xsl:variable name="script" as="xs:string?" select="$codes('scripts:unimarc>marc21')(cw:script-code($field)) ! ('/' || .)"/>
        <xsl:sequence select="cw:linked(
            cw:convert-like($field, $main, $subfields[not(contains('67', cw:code(.)))]),
            function($line) {
              if ($is-pair and $main is $field) then substring($line, 1, 6) || '&#9;6880-' || $number || substring($line, 7)
              else '880 ' || substring($line, 5, 2) || '&#9;6' || substring($line, 1, 3) || '-' || $number || $script || substring($line, 7)
            })"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="cw:convert($field, $plan, $subfields)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
