<?xml version="1.0" encoding="UTF-8"?>
<!-- Linking entries and series added entries to 4XX, with standard subfields. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test">

  <xsl:variable name="dated-link-imprint" as="xs:string" select="'^(?:(.*?), )?([\[&lt;(]?(?:[c©p℗]|[a-z]{2,4}\. ?|D\.?L\.? )?[12]\d[\d?Xu.\-]{2}[^:]*)$'"/>

  <!-- The rows make a 311 of each subfield that has no place. They are gathered in one, which cites the link. -->
  <xsl:function name="rule:link" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="numbers" as="xs:string*" select="cw:values($subfields, 'w')[normalize-space()]"/>
    <xsl:variable name="own-prefix" as="xs:string" select="'(' || normalize-space($field/../f003[1]) || ')'"/>
    <xsl:variable name="main-number" as="xs:string?" select="($numbers[starts-with(., $own-prefix)], $numbers)[1]"/>
    <xsl:variable name="lines" as="xs:string*" select="
        cw:apply($field, $plan, (
          $subfields[not(starts-with(., 'w'))] ! (if (starts-with(., 'd')) then cw:link-imprint(substring(., 2)) else .),
          $main-number ! ('w' || .), $numbers[. ne $main-number] ! ('W' || .)))"/>
    <xsl:variable name="link" as="xs:string?" select="$lines[1][starts-with(., '4')]"/>
    <xsl:variable name="parts" as="xs:string*" select="$lines[starts-with(., '311')] ! cw:first(., 'a')"/>
    <xsl:variable name="relationship" as="xs:string" select="
        string-join(cw:values($subfields, 'i')[not(cw:is-said-by-tag(., $plan('to')))] ! normalize-space(replace(., ':\s*$', ''))[.], ', ')"/>
    <xsl:variable name="needs-note" as="xs:boolean" select="$relationship ne '' or exists($parts)"/>
    <xsl:variable name="note" as="xs:string" select="
        string-join((
          ($relationship || (if (cw:language($field/..) eq 'fr') then ' : ' else ': '))[$relationship ne ''] || cw:link-citation(string($link)),
          $parts), $link-note-separator)"/>
    <xsl:sequence select="
        if (empty($link) or ($needs-note and cw:link-citation($link) eq '')) then cw:unmapped($field)
        else (
          $lines[not(starts-with(., '311') or starts-with(., '&#9;kept-as-note'))],
          if ($needs-note) then (cw:field('311', '  ', 'a' || $note), cw:finding('link-note-made', cw:tag($field), '311', $note, '')) else ())"/>
  </xsl:function>

  <!-- The rows find the place and publisher in $P, and the date in $D. -->
  <xsl:function name="cw:link-imprint" as="xs:string*">
    <xsl:param name="imprint" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string*" select="tokenize(replace(normalize-space($imprint), $dated-link-imprint, '$1&#9;$2'), '&#9;')"/>
    <xsl:sequence select="
        if (count($parts) eq 2) then ($parts[1][.] ! ('P' || .), 'D' || $parts[2])
        else (if (contains($imprint, ' : ')) then 'P' else 'd') || $imprint"/>
  </xsl:function>

  <xsl:function name="test:wider-host" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists($field/following-sibling::f773) and contains($field, '&#9;x') and not(contains($field/following-sibling::f773[last()], '&#9;x'))"/>
  </xsl:function>

  <xsl:function name="test:series-in-760" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        some $link in $field/../f760 satisfies
          every $subfield in $subfields satisfies contains($link, cw:unwrapped(cw:without-end-mark(substring($subfield, 2)), '[]'))"/>
  </xsl:function>

  <xsl:function name="test:year-for-volume" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        contains($field, '&#9;w') and empty($field/../f490[contains(., '&#9;v')])
        and cw:without-end-mark(cw:first($field, 'v')) eq substring($field/../f008[1], 8, 4)"/>
  </xsl:function>

</xsl:stylesheet>
