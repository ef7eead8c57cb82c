<?xml version="1.0" encoding="UTF-8"?>
<!-- Countries of publication: 102 becomes 008/15-17 and 044. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value">

  <!-- The places of a 102, each as its MARC 21 code, a tab, and the ISO code if that says more. -->
  <xsl:function name="cw:publication-places" as="xs:string*">
    <xsl:param name="field" as="xs:string"/>
    <xsl:variable name="subfields" as="xs:string*" select="cw:subfields($field) ! normalize-space()"/>
    <xsl:sequence select="
        for $index in 1 to count($subfields), $country in $subfields[$index][starts-with(., 'a')] ! cw:iso-place(normalize-space(substring(., 2)))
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

</xsl:stylesheet>
