<?xml version="1.0" encoding="UTF-8"?>
<!-- The UNIMARC coded fields as sources of the leader, 006, 007 and 008, and what their rows cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value" xmlns:test="urn:crosswalk:test">

  <!-- An online resource always gets the 006 and 007 of one. -->
  <xsl:function name="cw:coded-sources" as="map(*)">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="skipped" as="element()*"/>
    <xsl:variable name="written" as="map(*)" select="map:merge($source-entries($record, $skipped))"/>
    <xsl:variable name="sources" as="map(*)" select="
        if (string-length($written('f100a')) eq 36 or empty($record/f100)) then $written
        else map:put($written, 'f100a', cw:with-blanks(cw:general-data($record/f100[1])))"/>
    <xsl:sequence select="
        if ((substring($written('fLDR'), 7, 1) eq 'l' or $record/f183[contains(., '&#9;ac')]) and empty($record/f135) and cw:is-online($record))
        then map:put($sources, 'f135a', '|r') else $sources"/>
  </xsl:function>

  <!-- 100 $a as far as its positions can be trusted. Where blanks were squeezed out, the dates are still
       in place, and the language of cataloguing shows where its neighbours are. -->
  <xsl:function name="cw:general-data" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="data" as="xs:string" select="cw:first($field, 'a')"/>
    <xsl:sequence select="
        if (string-length($data) eq 36 or $is-authority or matches($data, '^.{21}[01 |][a-z]{3}')) then $data
        else substring(replace($data, '^(.{13}([\dX]{4})?).*$', '$1') || '                    ', 1, 20)
          || (if (matches($data, '[01][a-z]{3}[a-hy]')) then replace($data, '^.*?(.[01][a-z]{3}[a-hy]).*$', '$1') else '')"/>
  </xsl:function>

  <xsl:function name="rule:general-data" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="data" as="xs:string" select="cw:first($field, 'a')"/>
    <xsl:sequence select="
        rule:coded-field($field, $plan, $subfields),
        if (not($is-authority) and string-length($data) ne 36) then cw:finding('coded-length-wrong', '100$a', '', cw:shown-code($data), '36') else ()"/>
  </xsl:function>

  <xsl:function name="value:date-entered" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        if (cw:is-day($value)) then substring($value, 3) else (substring(cw:assumed-day($field/..), 3), 'code-assumed')"/>
  </xsl:function>

  <!-- The type of date and both dates. MARC 21 writes u for an unknown digit, where UNIMARC has a blank, or X in the Sudoc. -->
  <xsl:function name="value:publication-dates" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="year" as="xs:string" select="cw:marc21-year(substring($value, 2, 4))"/>
    <xsl:sequence select="
        if (matches($value, '^(d[12]\d{3}    |a[12]\d{3}9999|[be-j]([12]\d{3}){2})$'))
        then $codes('date-types:unimarc>marc21')(substring($value, 1, 1)) || substring($value, 2)
        else cw:coded-dates($value, substring($field, 8, 1),
          if ($year eq 'uuuu') then string(cw:imprint-year($field/../(f210 | f214) ! cw:first(., 'd'))) else '')"/>
  </xsl:function>

  <xsl:function name="cw:coded-dates" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="imprint-year" as="xs:string"/>
    <xsl:variable name="given" as="xs:string?" select="$codes('date-types:unimarc>marc21')(substring($value, 1, 1))"/>
    <xsl:variable name="first" as="xs:string" select="cw:marc21-year(substring($value, 2, 4))"/>
    <xsl:variable name="second" as="xs:string" select="cw:marc21-year(substring($value, 6, 4))"/>
    <xsl:variable name="year" as="xs:string" select="if ($imprint-year eq '' or $given eq 'n') then $first else $imprint-year"/>
    <xsl:variable name="type" as="xs:string" select="
        if (exists($given)) then (if ($given eq 's' and $year eq 'uuuu') then 'n' else $given)
        else if ($level = ('s', 'i', 'd')) then (if ($second eq '9999') then 'c' else if ($second eq 'uuuu') then 'u' else 'd')
        else if ($year eq 'uuuu') then 'n'
        else if ($second = ('uuuu', $year)) then 's'
        else 'm'"/>
    <xsl:variable name="end" as="xs:string" select="
        if ($type eq 's') then '    ' else if ($type eq 'c') then '9999' else if ($type eq 'u') then 'uuuu' else $second"/>
    <xsl:sequence select="
        $type || $year || $end,
        if (empty($given) or $year ne $first) then 'code-assumed'
        else if (($end ne $second and not($second = ('uuuu', '9999', $year))) or cw:is-garbled-year(substring($value, 2))) then 'code-approximated'
        else ()"/>
  </xsl:function>

  <xsl:function name="cw:marc21-year" as="xs:string">
    <xsl:param name="year" as="xs:string"/>
    <xsl:sequence select="
        if ($year eq '    ' or $year eq '0000') then 'uuuu'
        else if (string-length($year) eq 4 and translate($year, '0123456789', '') eq '') then $year
        else replace(substring($year || '    ', 1, 4), '[^0-9]', 'u')"/>
  </xsl:function>

  <xsl:function name="cw:is-garbled-year" as="xs:boolean">
    <xsl:param name="years" as="xs:string"/>
    <xsl:sequence select="translate($years, '0123456789 uXx.?-|#', '') ne ''"/>
  </xsl:function>

  <xsl:function name="test:one-subfield" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="empty($subfields[2])"/>
  </xsl:function>

  <xsl:function name="value:first-character" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="substring($value, 1, 1)"/>
  </xsl:function>

</xsl:stylesheet>
