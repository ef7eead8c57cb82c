<?xml version="1.0" encoding="UTF-8"?>
<!-- Authority records: relationships, numbers and dates. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value" xmlns:test="urn:crosswalk:test">

  <!-- $w, or else an $i that is the wording of a code, becomes the code $W. What is left of $w stays, to be reported. -->
  <xsl:function name="cw:with-relationship" as="xs:string*">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="control" as="xs:string" select="translate(cw:values($subfields, 'w')[1], '|# ', 'nnn')"/>
    <xsl:variable name="type" as="xs:string" select="substring($control, 1, 1)"/>
    <xsl:variable name="phrase" as="xs:string?" select="$subfields[starts-with(., 'i')][1]"/>
    <xsl:variable name="wording" as="xs:string" select="lower-case(normalize-space(translate(substring($phrase, 2), ':', '')))"/>
    <xsl:variable name="by-type" as="xs:string?" select="$codes('relationships:marc21>unimarc')($type)"/>
    <xsl:variable name="by-wording" as="xs:string?" select="
        ($codes('relationships:en>unimarc')($wording), $codes('relationships:fr>unimarc')($wording))[1][empty($by-type)]"/>
    <xsl:variable name="code" as="xs:string?" select="($by-type, $by-wording, 'z'[exists($phrase)])[1]"/>
    <xsl:variable name="is-hidden" as="xs:boolean" select="substring($control, 4, 1) = ('a', 'b', 'c', 'd')"/>
    <xsl:variable name="is-spent" as="xs:boolean" select="
        (exists($by-type) or contains('inr', $type)) and translate(substring($control, 2, 2), 'n', '') eq ''"/>
    <xsl:sequence select="
        if (not(contains('45', substring($plan('to'), 1, 1)))) then $subfields
        else (
          if ($is-hidden) then 'W' || substring(($code, 'x')[1], 1, 1) || '0' || substring($code, 3) else $code ! ('W' || .),
          $subfields[not($is-spent and starts-with(., 'w'))][not(exists($by-wording) and . = $phrase)])"/>
  </xsl:function>

  <!-- An address that ends in the record's own number. -->
  <xsl:function name="test:own-address" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="number" as="xs:string" select="normalize-space($field/../f001[1])"/>
    <xsl:sequence select="
        $number ne '' and cw:first($field, '2') eq 'uri' and ends-with(cw:first($field, 'a'), '/' || $number)
        and not($field/preceding-sibling::f024[ends-with(cw:first(., 'a'), '/' || $number)])"/>
  </xsl:function>

  <!-- 003 names the source of the number in 001. -->
  <xsl:function name="value:sourced-own-number" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="$field/../f001[1] ! ('(' || $value || ')' || normalize-space())"/>
  </xsl:function>

  <xsl:function name="test:own-number-in-035" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="$field/../f035 ! cw:first(., 'a') = value:sourced-own-number(normalize-space($field), $field, '')"/>
  </xsl:function>

  <xsl:function name="value:after-phrase" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="string-join((cw:without-end-mark(normalize-space(cw:first($field, 'i')))[.], $value), ': ')"/>
  </xsl:function>

  <!-- A single date in EDTF or ISO 8601 as the ten characters of 104: era, YYYYMMDD, reliability. -->
  <xsl:function name="value:edtf-as-coded-date" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($value)"/>
    <xsl:if test="matches($text, '^-?\d\d([\dXu]{2}(-?\d\d){0,2})?[?~%]?$')">
      <xsl:variable name="digits" as="xs:string" select="translate($text, 'Xu-?~%', '  ')"/>
      <xsl:variable name="year" as="xs:string" select="substring($digits || '  ', 1, 4)"/>
      <xsl:sequence select="
          (if (not(starts-with($text, '-') or $year eq '0000')) then 'd' || $year
           else if (contains($year, ' ')) then 'c' || $year
           else 'c' || format-integer(xs:integer($year) + 1, '0000'))
          || substring(substring($digits, 5) || '    ', 1, 4) || (if (matches($text, '[?~%]')) then '?' else ' ')"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
