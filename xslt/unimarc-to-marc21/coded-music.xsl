<?xml version="1.0" encoding="UTF-8"?>
<!-- Forms of musical works (128) and media of performance (145, 146). -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value">

  <xsl:function name="cw:musical-forms" as="xs:string*">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="
        distinct-values($record/f128 ! cw:values(cw:subfields(.), 'a') ! normalize-space(translate(., '#|', '  '))[.])"/>
  </xsl:function>

  <xsl:function name="value:musical-form" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="forms" as="xs:string*" select="cw:musical-forms($field/..)"/>
    <xsl:sequence select="if (exists($forms[2])) then 'mu' else $forms ! ($codes('musical-forms:unimarc>marc21')(.), 'zz')[1]"/>
  </xsl:function>

  <!-- 047 is wanted only for what 008/18-19 cannot hold. A form that MARC 21 lacks keeps its IAML code. -->
  <xsl:function name="rule:musical-forms" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="forms" as="xs:string*" select="
        if ($field is $field/../f128[1]) then cw:musical-forms($field/..) else ()"/>
    <xsl:variable name="known" as="map(*)" select="$codes('musical-forms:unimarc>marc21')"/>
    <xsl:variable name="shared" as="xs:string*" select="
        $forms[map:contains($known, .)][exists($forms[2]) or not(contains('cdij', substring($field/../fLDR, 7, 1)))]"/>
    <xsl:variable name="own" as="xs:string*" select="$forms[not(map:contains($known, .))]"/>
    <xsl:variable name="others" as="xs:string*" select="$subfields[not(starts-with(., 'a'))]"/>
    <xsl:sequence select="
        cw:field('047', '  ', $shared ! ('a' || $known(.)))[exists($shared)],
        cw:field('047', ' 7', ($own ! ('a' || .), '2iamlmf'))[exists($own)],
        if (exists($others)) then cw:apply($field, $plan, $others) else ()"/>
  </xsl:function>

  <!-- A number of two digits and a code of three letters become the code of two letters and the number. -->
  <xsl:function name="value:medium-code" as="xs:string*">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="code" as="xs:string" select="substring($value, 3, 3)"/>
    <xsl:variable name="exact" as="xs:string?" select="$codes('performance-media:unimarc>marc21')($code)"/>
    <xsl:variable name="nearest" as="xs:string?" select="
        ($exact, $codes('performance-media:family>marc21')(substring($code, 1, 1)))[1]"/>
    <xsl:sequence select="
        $nearest ! (. || substring($value, 1, 2)[matches(., '^\d\d$')][. ne '00']),
        'code-approximated'[exists($nearest)][
          $codes('performance-media:marc21>unimarc')($nearest) ne $code or translate(substring($value, 6), ' #|0', '') ne '']"/>
  </xsl:function>

</xsl:stylesheet>
