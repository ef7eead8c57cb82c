<?xml version="1.0" encoding="UTF-8"?>
<!-- Countries: 008/15-17 and 044, or 043 in an authority record, become 102. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value">

  <!-- 102 holds the place of 008/15-17, then those of 044. -->
  <xsl:function name="rule:countries" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="code" as="xs:string" select="
        normalize-space(translate(substring($field/../f008[1] ! cw:fixed-data(string(.)), 16, 3), '|#-^', '    '))"/>
    <xsl:variable name="country" as="xs:string?" select="$codes('countries:marc21>unimarc')($code)"/>
    <xsl:sequence select="
        if (exists($country) and empty($field/../f044))
        then '102   &#9;a' || $country || $codes('countries:marc21>subdivision')($code) ! ('&#9;c' || .)
        else cw:publication-countries($code, string-join($field/../f044 ! substring(., 3)))"/>
  </xsl:function>

  <xsl:function name="cw:publication-countries" as="xs:string*">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="listed" as="xs:string"/>
    <xsl:variable name="subfields" as="xs:string*" select="cw:subfields($listed) ! normalize-space()"/>
    <xsl:variable name="coded" as="xs:string*" select="($code[.], cw:values($subfields, 'a')) ! lower-case(.)"/>
    <xsl:variable name="iso" as="xs:string*" select="cw:values($subfields, 'c') ! cw:iso-place(.)"/>
    <xsl:variable name="is-iso" as="function(*)" select="
        function($place) { map:contains($codes('countries:unimarc>marc21'), substring-before($place || '-', '-')) }"/>
    <xsl:variable name="finer" as="xs:string*" select="$iso[$is-iso(.)]"/>
    <xsl:variable name="all" as="xs:string*" select="
        distinct-values((
          for $given in $coded
          return (
            $finer[$codes('countries:unimarc>marc21')(substring-before(. || '-', '-')) eq $given],
            $codes('countries:marc21>subdivision')($given),
            $codes('countries:marc21>unimarc')($given))[1],
          $finer))"/>
    <xsl:variable name="known" as="xs:string*" select="
        $all[. ne 'XX' or empty($all[2])][let $place := . return empty($all[starts-with(., $place || '-')])]"/>
    <xsl:sequence select="
        if (empty($known)) then ()
        else cw:field('102', '  ', (
          $known ! ('a' || substring-before(. || '-', '-'), ('c' || .)[contains(., '-')]), $subfields[contains('b29', cw:code(.))][string-length() gt 1])),
        $coded[not(map:contains($codes('countries:marc21>unimarc'), .))]
          ! cw:finding('code-dropped', if (. eq lower-case($code)) then '008/15-17' else '044$a', '', ., ''),
        $iso[not($is-iso(.))] ! cw:finding('code-dropped', '044$c', '', ., '')"/>
  </xsl:function>

  <xsl:function name="value:iso-country" as="xs:string*">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="place" as="xs:string" select="cw:iso-place($value)"/>
    <xsl:variable name="country" as="xs:string?" select="
        substring-before($place || '-', '-')[map:contains($codes('countries:unimarc>marc21'), .)]"/>
    <xsl:sequence select="$country, 'code-approximated'[$country ne $place]"/>
  </xsl:function>

  <xsl:function name="rule:other-subfields" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:unplaced($field, $plan, $subfields)"/>
  </xsl:function>

</xsl:stylesheet>
