<?xml version="1.0" encoding="UTF-8"?>
<!-- The UNIMARC coded fields as sources of the leader, 006, 007 and 008, and what their rows cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value" xmlns:test="urn:crosswalk:test">

  <!-- A field with $5 describes one library's copy. An online resource always gets the 006 and 007 of one. -->
  <xsl:function name="cw:coded-sources" as="map(*)">
    <xsl:param name="fields" as="element()+"/>
    <xsl:variable name="sources" as="map(*)" select="
        map:merge(
          $fields[not(contains(., '&#9;5'))] ! cw:source-entries(., if (self::f100) then '&#9;a' || cw:general-data(.) else string()),
          $keep-every-source)"/>
    <xsl:sequence select="
        if ((substring($fields[1], 7, 1) eq 'l' or exists($sources('f183a')[starts-with(., 'c')]))
          and empty($fields[1]/../f135) and cw:is-online($fields[1]/..))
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
    <xsl:variable name="dates" as="xs:string+" select="cw:coded-dates($value, substring($field, 8, 1), '')"/>
    <xsl:sequence select="
        if (substring($dates[1], 2, 4) ne 'uuuu') then $dates
        else cw:coded-dates($value, substring($field, 8, 1), string(cw:imprint-year($field/../(f210 | f214) ! cw:first(., 'd'))))"/>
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

  <!-- The places of a 102, each as its MARC 21 code, a tab, and the ISO code if that says more. -->
  <xsl:function name="cw:publication-places" as="xs:string*">
    <xsl:param name="field" as="xs:string"/>
    <xsl:variable name="subfields" as="xs:string*" select="cw:subfields($field) ! normalize-space()"/>
    <xsl:sequence select="
        for $index in 1 to count($subfields), $country in $subfields[$index][starts-with(., 'a')] ! upper-case(normalize-space(substring(., 2)))
        return
          let $locality := $subfields[$index + 1][starts-with(., 'c')] ! upper-case(substring(., 2))
              ! (if (contains(., '-')) then . else $country || '-' || .),
            $state := $locality ! $codes('countries:subdivision>marc21')(.),
            $code := $codes('countries:unimarc>marc21')($country)
          return
            if (exists($state)) then $state || $TAB
            else $code ! (. || $TAB || lower-case(($locality, $country[map:contains($territories-without-code, .)])[1]))"/>
  </xsl:function>

  <!-- The code of a 102 that holds nothing but a country which MARC 21 has. -->
  <xsl:function name="cw:only-country" as="xs:string?">
    <xsl:param name="field" as="xs:string"/>
    <xsl:sequence select="
        if (string-length($field) eq 6 and substring($field, 4, 1) eq 'a' and not(map:contains($territories-without-code, substring($field, 5))))
        then $codes('countries:unimarc>marc21')(substring($field, 5)) else ()"/>
  </xsl:function>

  <xsl:variable name="territories-without-code" as="map(*)" select="$words('territories-without-marc-code')"/>

  <xsl:function name="value:first-place" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="places" as="xs:string" select="string($field/../f102[1])"/>
    <xsl:variable name="only" as="xs:string?" select="cw:only-country($places)"/>
    <xsl:sequence select="if (exists($only)) then $only else cw:publication-places($places)[1] ! substring-before(., $TAB)"/>
  </xsl:function>

  <!-- 044 is wanted only for what 008/15-17 cannot hold. -->
  <xsl:function name="rule:countries" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        if (exists(cw:only-country(string($field))) and empty($field/../f102[2])) then ()
        else cw:listed-countries($field, $plan, $subfields, distinct-values(cw:publication-places(string($field))))"/>
  </xsl:function>

  <xsl:function name="cw:listed-countries" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="places" as="xs:string*"/>
    <xsl:variable name="further" as="xs:string*" select="$subfields[not(contains('ac', cw:code(.)))]"/>
    <xsl:variable name="is-plain" as="xs:boolean" select="
        empty($places[2]) and ends-with($places[1], $TAB) and empty($further) and empty($field/../f102[2])"/>
    <xsl:sequence select="
        if (empty($places)) then cw:unmapped($field)
        else (
          if ($is-plain) then () else cw:apply($field, $plan, (
            distinct-values($places ! ('A' || substring-before(., $TAB))), $places ! substring-after(., $TAB)[.] ! ('C' || .), $further)),
          for $index in 1 to count($subfields), $subfield in $subfields[$index]
          return
            if (starts-with($subfield, 'a') and empty(cw:publication-places($TAB || $subfield))
              or starts-with($subfield, 'c') and not(starts-with($subfields[$index - 1], 'a')))
            then cw:finding('value-not-converted', cw:place($field, $subfield), '044', substring($subfield, 2), '') else ())"/>
  </xsl:function>

  <!-- Codes from another list than ISO 639-2 stay as they are. -->
  <xsl:function name="value:listed-language" as="xs:string*">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="source" as="xs:string" select="cw:first($field, '2')"/>
    <xsl:sequence select="if ($source eq '' or cw:is-word($source, 'iso-639-2')) then cw:language-code($value) else $value"/>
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

  <xsl:function name="value:first-language" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        cw:language-code(if (string-length($value) gt 3) then substring(cw:one-language-each('a' || $value)[1], 2) else $value)[1]"/>
  </xsl:function>

  <!-- 041 is wanted only for what 008/35-37 cannot hold. -->
  <xsl:function name="rule:languages" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="languages" as="xs:string*" select="$subfields[not(starts-with(., '2'))]"/>
    <xsl:sequence select="
        if (empty($languages[2]) and not(contains('12', cw:ind1($field))) and starts-with($languages[1], 'a')
          and map:contains($codes('languages:given>code'), substring($languages[1], 2)) and empty($field/../f101[2])) then ()
        else cw:apply($field, $plan, cw:one-language-each($subfields))"/>
  </xsl:function>

</xsl:stylesheet>
