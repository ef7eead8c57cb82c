<?xml version="1.0" encoding="UTF-8"?>
<!-- The MARC 21 leader, 006, 007 and 008 as sources of the UNIMARC coded fields, and what their rows cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value" xmlns:test="urn:crosswalk:test">

  <!-- A 006 is read as the 008 of its material. An online resource always gets the 135 of one. -->
  <xsl:function name="cw:coded-sources" as="map(*)">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="skipped" as="element()*"/>
    <xsl:variable name="fixed" as="xs:string?" select="$record/f008[1] ! cw:with-blanks(cw:fixed-data(string(.)))"/>
    <xsl:sequence select="
        map:merge((
          $source-entries($record, $skipped),
          $fixed ! map:entry('f008', .),
          if ($is-authority) then () else (
            $fixed ! cw:material-entries(concat('f008', cw:material(substring($record/fLDR[1], 7, 2))), .),
            $record/f006[test:further-material(., ())]
              ! cw:material-entries(concat('f008', cw:material(substring(., 1, 1))), concat('                 ', cw:with-blanks(.))),
            $record/f007[empty(. intersect $skipped)][not(test:online-version(., ()))]
              ! cw:material-entries(concat('f007', substring(., 1, 1)), cw:with-blanks(.)),
            if (cw:describes-online($record) and empty($record/f007[starts-with(., 'c')]))
            then cw:material-entries('f007c', 'cr') else ())))"/>
  </xsl:function>

  <!-- A row for several materials has a key of its own, under which the first of them is found. -->
  <xsl:function name="cw:material-entries" as="map(*)*">
    <xsl:param name="material" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$tables('positions')('keys')($material)?* ! map:entry(., $text)"/>
  </xsl:function>

  <xsl:function name="rule:fixed-data" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        if (string-length($field) ne 40) then cw:finding('coded-length-wrong', '008', '', cw:shown-code(string($field)), '40') else ()"/>
  </xsl:function>

  <!-- The form of item decides, then the first carrier type. An 007 alone may describe the online version of a printed book. -->
  <xsl:function name="cw:describes-online" as="xs:boolean" cache="yes">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="form" as="xs:string" select="cw:form-of-item($record)"/>
    <xsl:sequence select="
        if ($form eq 'o') then true()
        else if (contains('abcdfq', $form)) then false()
        else if ($record/f338) then cw:names-online($record/f338[1])
        else if ($form eq 'r') then false()
        else if ($form eq 's' or substring($record/fLDR, 7, 1) eq 'm')
        then $record/f007[starts-with(., 'cr')] or (empty($record/f007[starts-with(., 'c')]) and $record/f856[cw:ind2(.) eq '0'])
        else $record/f007[starts-with(., 'cr')]
          and (empty($record/f300) or matches(cw:first($record/f245[1], 'h') || cw:first($record/f300[1], 'a'), $pattern-of-online-extent, 'i'))"/>
  </xsl:function>

  <xsl:function name="cw:form-of-item" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="
        substring(concat(substring($record/f008[1], if (contains('efgkor', substring($record/fLDR[1], 7, 1))) then 30 else 24, 1), ' '), 1, 1)"/>
  </xsl:function>

  <xsl:function name="cw:names-online" as="xs:boolean">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="
        cw:first($carrier, 'b') eq 'cr' or (contains($carrier, '&#9;a') and cw:type-code('carrier', cw:first($carrier, 'a')) = 'cr')"/>
  </xsl:function>

  <xsl:function name="test:electronic" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="contains('oqs', cw:form-of-item($field/..)) or cw:describes-online($field/..)"/>
  </xsl:function>

  <!-- A 006, 007 or 338 that describes the online version of something else. In UNIMARC it would make the resource itself online. -->
  <xsl:function name="test:online-version" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        (if ($field/self::f007) then starts-with($field, 'cr')
         else if ($field/self::f338) then cw:names-online($field)
         else starts-with($field, 'm') and (substring($field, 7, 1) eq 'o' or exists($field/../f007[starts-with(., 'cr')])))
        and not(cw:describes-online($field/..))"/>
  </xsl:function>

  <!-- An online resource whose 007 names only another electronic carrier needs a 135 of its own. -->
  <xsl:function name="test:lacks-remote-carrier" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        starts-with($field, 'c') and empty($field/../f007[starts-with(., 'cr')]) and cw:describes-online($field/..)
        and $field is $field/../f007[starts-with(., 'c')][1]"/>
  </xsl:function>

  <xsl:function name="rule:remote-carrier" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="'135   &#9;a|r|||||||||||'"/>
  </xsl:function>

  <!-- A 006 for a material that neither the 008 nor an earlier 006 has. -->
  <xsl:function name="test:further-material" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="material" as="xs:string?" select="$codes('materials:type>material')(substring($field, 1, 1))"/>
    <xsl:sequence select="
        exists($material) and $material ne cw:material(substring($field/../fLDR, 7, 2))
        and not($material = $field/preceding-sibling::f006 ! cw:material(substring(., 1, 1)))
        and not(test:online-version($field, ()))"/>
  </xsl:function>

  <!-- MARC 21 leaves out the century: a year that is still to come belongs to the last one. -->
  <xsl:function name="value:date-entered" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="date" as="xs:string" select="
        (if (substring($value, 1, 2) gt substring($options('today'), 3, 2)) then '19' else '20') || $value"/>
    <xsl:sequence select="if (cw:is-day($date)) then $date else (cw:assumed-day($field/..), 'code-assumed')"/>
  </xsl:function>

  <!-- The type of date and both dates. UNIMARC writes a blank for an unknown digit. -->
  <xsl:function name="value:publication-dates" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="year" as="xs:string" select="cw:unimarc-year(substring($value, 2, 4))"/>
    <xsl:sequence select="
        if (matches($value, '^(s\d{4}    |c\d{4}9999|[dempqrt]\d{8})$'))
        then $codes('date-types:marc21>unimarc')(substring($value, 1, 1)) || substring($value, 2)
        else cw:coded-dates($value, substring($field, 8, 1),
          if ($year eq '    ') then string(cw:imprint-year($field/../(f260 | f264) ! cw:first(., 'c'))) else '')"/>
  </xsl:function>

  <xsl:function name="cw:coded-dates" as="xs:string+">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="imprint-year" as="xs:string"/>
    <xsl:variable name="given" as="xs:string?" select="$codes('date-types:marc21>unimarc')(substring($value, 1, 1))"/>
    <xsl:variable name="first" as="xs:string" select="cw:unimarc-year(substring($value, 2, 4))"/>
    <xsl:variable name="second" as="xs:string" select="cw:unimarc-year(substring($value, 6, 4))"/>
    <xsl:variable name="year" as="xs:string" select="if ($imprint-year eq '' or $given eq 'u') then $first else $imprint-year"/>
    <xsl:variable name="type" as="xs:string" select="
        if (exists($given)) then $given
        else if ($level = ('s', 'i')) then (if ($second eq '9999') then 'a' else if ($second eq '    ') then 'c' else 'b')
        else if ($year eq '    ') then 'u'
        else if ($second = ('    ', $year)) then 'd'
        else 'g'"/>
    <xsl:variable name="end" as="xs:string" select="
        if ($type eq 'a') then '9999' else if ($type eq 'c' or $type eq 'd') then '    ' else $second"/>
    <xsl:sequence select="
        $type || $year || $end,
        if (empty($given) or $year ne $first) then 'code-assumed'
        else if (($end ne $second and not($second = ('    ', '9999', $year))) or contains('bk', substring($value, 1, 1))) then 'code-approximated'
        else ()"/>
  </xsl:function>

  <xsl:function name="cw:unimarc-year" as="xs:string">
    <xsl:param name="year" as="xs:string"/>
    <xsl:sequence select="
        if (string-length($year) eq 4 and translate($year, '0123456789 ', '') eq '') then $year
        else replace(substring($year || '    ', 1, 4), '[^0-9]', ' ')"/>
  </xsl:function>

  <xsl:function name="value:title-script" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="$field/../f245[1] ! cw:script-of(cw:first(., 'a'), ..)"/>
  </xsl:function>

  <!-- One term, with at most its source. -->
  <xsl:function name="test:one-term" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="count($subfields[not(starts-with(., '2'))]) eq 1"/>
  </xsl:function>

</xsl:stylesheet>
