<?xml version="1.0" encoding="UTF-8"?>
<!-- Authority records: the main heading, relationships, numbers and dates. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value"
    xmlns:test="urn:crosswalk:test" xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- A record has one heading. A further 2XX gives it in another language or script. -->
  <xsl:function name="test:main-heading" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="empty($field/preceding-sibling::*[starts-with(local-name(), 'f2')][not(cw:is-other-script(.))])"/>
  </xsl:function>

  <!-- The code in $5 becomes $W if MARC 21 has a code for it, else its wording, $I, unless the field has its own.
       A code that the list lacks stays, to be reported. -->
  <xsl:function name="cw:with-relationship" as="xs:string*">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="control" as="xs:string?" select="$subfields[starts-with(., '5')][1]"/>
    <xsl:variable name="given" as="xs:string" select="translate(substring($control, 2), '|# ', 'xxx')"/>
    <xsl:variable name="key" as="xs:string" select="replace(substring($given, 1, 1) || 'x' || substring($given, 3), 'x+$', '')"/>
    <xsl:variable name="code" as="xs:string?" select="$codes('relationships:unimarc>marc21')($key)"/>
    <xsl:variable name="is-worded" as="xs:boolean" select="exists($subfields[contains('0p', cw:code(.))])"/>
    <xsl:variable name="is-listed" as="xs:boolean" select="map:contains($codes('relationships:unimarc>en'), $key)"/>
    <xsl:variable name="needs-wording" as="xs:boolean" select="empty($code) and $is-listed and not($is-worded)"/>
    <xsl:variable name="type" as="xs:string?" select="
        if (exists($code)) then $code
        else if (exists($subfields[starts-with(., '0')])) then 'i'
        else 'r'[$is-worded or $needs-wording or exists($subfields[starts-with(., '4')])]"/>
    <xsl:sequence select="
        if (not(contains('45', substring($plan('to'), 1, 1))) or map:contains($plan, 'add')) then $subfields
        else (
          if (substring($given, 2, 1) eq '0') then 'W' || ($type, 'n')[1] || 'nna' else $type ! ('W' || .),
          ('I' || $key)[$needs-wording],
          if ($is-listed or translate($key, 'xz', '') eq '') then $subfields[not(. = $control)] else $subfields)"/>
  </xsl:function>

  <xsl:function name="test:repeated-in-033" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="$field/../f033 ! cw:first(., 'a') = string($field)"/>
  </xsl:function>

  <!-- The BnF writes both ends of a span in one subfield: life in 103 $a, activity in $b. IdRef has a subfield for each. -->
  <xsl:function name="rule:entity-dates" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="has-spans" as="xs:boolean" select="
        exists($subfields[matches(., '\d\S* +-?\d\d[\d.]{2}')]) or (cw:comes-from-bnf($field/..) and cw:ppn($field/..) eq '')"/>
    <xsl:sequence select="cw:apply($field, $plan, $subfields ! (
        if (not($has-spans and contains('ab', cw:code(.)))) then .
        else
          let $half := if (starts-with(., 'a')) then 10 else 6
          return (
            translate(cw:code(.), 'b', 'c') || cw:zero-filled(substring(., 2, $half)),
            translate(cw:code(.), 'ab', 'bd') || cw:zero-filled(substring(., 2 + $half)))[normalize-space(substring(., 2))]))"/>
  </xsl:function>

  <!-- After the era, the BnF fills a short year with blanks, and a month or a day too. -->
  <xsl:function name="cw:zero-filled" as="xs:string">
    <xsl:param name="date" as="xs:string"/>
    <xsl:sequence select="
        if (matches($date, '^[ \-] +\d'))
        then substring($date, 1, 1) || translate(substring($date, 2, 4), ' ', '0') || replace(substring($date, 6), ' (\d)', '0$1')
        else $date"/>
  </xsl:function>

  <!-- An era, then YYYYMMDD with blanks or stops for unknown digits, then ? if uncertain. In EDTF, 1 BC is the year 0. -->
  <xsl:function name="value:coded-date-as-edtf" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space(translate($value, '#', ' '))"/>
    <xsl:if test="matches($text, '^[cd\-]?\d[\d.Xx]{1,3}([\d.Xx]{2}){0,2} ?\??$')">
      <xsl:variable name="digits" as="xs:string" select="translate($text, '.xcd-? ', 'XX')"/>
      <xsl:variable name="year" as="xs:string" select="substring($digits || 'XX', 1, 4)"/>
      <xsl:variable name="month" as="xs:string?" select="substring($digits, 5, 2)[matches(., '0[1-9]|1[012]')]"/>
      <xsl:variable name="day" as="xs:string?" select="substring($digits, 7, 2)[exists($month)][matches(., '0[1-9]|[12]\d|3[01]')]"/>
      <xsl:variable name="signed" as="xs:string" select="
          if (not(contains('c-', substring($text, 1, 1)))) then $year
          else if (contains($year, 'X')) then '-' || $year
          else format-integer(1 - xs:integer($year), '0000')"/>
      <xsl:sequence select="string-join(($signed, $month, $day), '-') || '?'[ends-with($text, '?')]"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
