<?xml version="1.0" encoding="UTF-8"?>
<!-- An 801 for each agency of 040. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule">

  <xsl:function name="rule:cataloguing-source" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="is-aacr2" as="xs:boolean" select="not($is-authority) and substring($field/../fLDR, 19, 1) eq 'a'"/>
    <xsl:variable name="lines" as="xs:string*" select="cw:originating-sources($field, $subfields, $is-aacr2)"/>
    <xsl:variable name="read" as="xs:string" select="if (exists($lines) or $is-authority) then 'abcde' else 'abcd'"/>
    <xsl:sequence select="
        $lines,
        cw:unplaced($field, $plan, $subfields[not(contains($read, substring(., 1, 1)))]),
        if ($is-authority) then cw:authority-rules($field/.., $subfields) else ()"/>
  </xsl:function>

  <!-- The cataloguing rules go with the first agency; those of an authority record go to 152. -->
  <xsl:function name="cw:originating-sources" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="is-aacr2" as="xs:boolean"/>
    <xsl:variable name="conventions" as="xs:string" select="
        if ($is-authority) then ''
        else if (contains($field, '&#9;e')) then string-join(('', distinct-values((cw:conventions($subfields), 'AACR2'[$is-aacr2]))), '&#9;g')
        else if ($is-aacr2) then '&#9;gAACR2' else ''"/>
    <xsl:variable name="agencies" as="xs:string*" select="
        ($subfields[starts-with(., 'a')], $subfields[starts-with(., 'c')], $subfields[starts-with(., 'd')])
        ! cw:originating-source(translate(substring(., 1, 1), 'acd', '012'), normalize-space(substring(., 2)))"/>
    <xsl:sequence select="
        if (empty($agencies)) then () else (concat($agencies[1], $conventions), tail(distinct-values($agencies)))"/>
  </xsl:function>

  <xsl:function name="cw:conventions" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:values($subfields, 'e') ! normalize-space()[.] ! ($codes('conventions:marc21>unimarc')(lower-case(.)), .)[1]"/>
  </xsl:function>

  <!-- An ISIL starts with its country. Other codes are looked up. -->
  <xsl:function name="cw:originating-source" as="xs:string?">
    <xsl:param name="function" as="xs:string"/>
    <xsl:param name="agency" as="xs:string"/>
    <xsl:variable name="listed" as="xs:string?" select="$codes('agency-countries:agency>country')(lower-case($agency))"/>
    <xsl:variable name="country" as="xs:string?" select="
        if ($listed or substring($agency, 3, 1) ne '-') then $listed
        else substring($agency, 1, 2)[. eq upper-case(.)][map:contains($codes('countries:unimarc>marc21'), .)]"/>
    <xsl:sequence select="
        if ($agency) then concat('801  ', $function, if ($country) then '&#9;a' else '', $country, '&#9;b', $agency) else ()"/>
  </xsl:function>

  <!-- UNIMARC requires an 801. Where 040 names no agency, the system of 003 has at least issued the record. -->
  <xsl:function name="rule:issuing-agency" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="agency" as="xs:string" select="normalize-space($record/f003[1])"/>
    <xsl:sequence select="
        if ($agency eq '' or exists($record/f040[contains(., '&#9;a') or contains(., '&#9;c') or contains(., '&#9;d')])) then ()
        else cw:originating-source('3', $agency),
        if ($is-authority and empty($record/f040)) then cw:authority-rules($record, ()) else ()"/>
  </xsl:function>

  <!-- 152: the rules and the subject system, from 040 $e $f or else 008/10-11. -->
  <xsl:function name="cw:authority-rules" as="xs:string*">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="fixed" as="xs:string" select="string($record/f008[1])"/>
    <xsl:variable name="rules" as="xs:string*" select="
        (cw:conventions($subfields), 'AACR2'[substring($fixed, 11, 1) = ('c', 'd')])"/>
    <xsl:variable name="system" as="xs:string?" select="
        (
          cw:values($subfields, 'f') ! normalize-space()[.] ! ($codes('authority-thesauri:source>unimarc')(.), .)[1],
          $codes('authority-thesauri:fixed>unimarc')(substring($fixed, 12, 1)[. ne 'z'] || ''))[1]"/>
    <xsl:sequence select="
        if (exists(($rules, $system))) then cw:field('152', '  ', ($rules[1] ! ('a' || .), $system ! ('b' || .))) else (),
        tail(distinct-values($rules)) ! cw:finding('repeat-dropped', '040$e', '152$a', ., '')"/>
  </xsl:function>

</xsl:stylesheet>
