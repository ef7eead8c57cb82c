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
    <xsl:variable name="lines" as="xs:string*" select="cw:originating-sources($subfields, $is-aacr2)"/>
    <xsl:sequence select="
        $lines,
        cw:unplaced($field, $plan, $subfields[not(contains(if (exists($lines) or $is-authority) then 'abcde' else 'abcd', cw:code(.)))]),
        if ($is-authority) then cw:authority-rules($field/.., $subfields) else ()"/>
  </xsl:function>

  <!-- The cataloguing rules go with the first agency; those of an authority record go to 152. -->
  <xsl:function name="cw:originating-sources" as="xs:string*">
    <xsl:param name="written" as="xs:string*"/>
    <xsl:param name="is-aacr2" as="xs:boolean"/>
    <xsl:variable name="subfields" as="xs:string*" select="
        $written ! (cw:code(.) || normalize-space(substring(., 2)))[string-length() gt 1]"/>
    <xsl:variable name="conventions" as="xs:string*" select="
        distinct-values((cw:conventions($subfields), 'AACR2'[$is-aacr2])[not($is-authority)])"/>
    <xsl:sequence select="
        distinct-values(for $code in ('a', 'c', 'd') return $subfields[starts-with(., $code)]) ! cw:field(
          '801', ' ' || translate(cw:code(.), 'acd', '012'),
          (cw:agency-country(substring(., 2)) ! ('a' || .), 'b' || substring(., 2), if (position() eq 1) then $conventions ! ('g' || .) else ()))"/>
  </xsl:function>

  <xsl:function name="cw:conventions" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:values($subfields, 'e') ! normalize-space()[.] ! ($codes('conventions:marc21>unimarc')(lower-case(.)), .)[1]"/>
  </xsl:function>

  <!-- An ISIL starts with its country. Other codes are looked up. -->
  <xsl:function name="cw:agency-country" as="xs:string?">
    <xsl:param name="agency" as="xs:string"/>
    <xsl:sequence select="
        ($codes('agency-countries:agency>country')(lower-case($agency)),
         substring($agency, 1, 2)[substring($agency, 3, 1) eq '-' and . eq upper-case(.)][map:contains($codes('countries:unimarc>marc21'), .)])[1]"/>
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
        else cw:field('801', ' 3', (cw:agency-country($agency) ! ('a' || .), 'b' || $agency)),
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
