<?xml version="1.0" encoding="UTF-8"?>
<!-- 410 to the series added entries 800-830. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="series-entry-codes" as="xs:string" select="'atbhivdx035679'"/>

  <!-- Whether the link says more than an added entry can, or lacks the title that one needs. -->
  <xsl:function name="test:describes-series" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="standard" as="xs:string*" select="cw:standard-link-subfields($field, $subfields)[not(cw:is-finding(.))]"/>
    <xsl:sequence select="
        count(cw:series-entry-subfields($standard)) lt count($standard)
        or empty($standard[contains('at', cw:code(.))]) or exists(cw:note-of-link($field))"/>
  </xsl:function>

  <!-- A date fits only as a year that stands for the volume. -->
  <xsl:function name="cw:series-entry-subfields" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        $subfields[contains($series-entry-codes, cw:code(.))]
        [not(starts-with(., 'd')) or (empty($subfields[starts-with(., 'v')]) and matches(., '^d\d{4}$'))]"/>
  </xsl:function>

  <!-- The rows make an 830, which an author turns into a name and title. An $a with no $t can only be the title. -->
  <xsl:function name="rule:series-entry" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="standard" as="xs:string*" select="cw:standard-link-subfields($field, $subfields)"/>
    <xsl:variable name="fitting" as="xs:string*" select="cw:series-entry-subfields($standard[not(cw:is-finding(.))])"/>
    <xsl:variable name="has-title" as="xs:boolean" select="exists(cw:values($fitting, 't')[normalize-space()])"/>
    <xsl:variable name="author" as="xs:string" select="normalize-space(string-join(cw:values($fitting[$has-title], 'a'), ' ; '))"/>
    <xsl:variable name="lines" as="xs:string*" select="
        cw:apply($field, $plan, cw:in-link-order(
          if ($has-title) then $fitting[not(starts-with(., 'a'))] else $fitting ! (if (starts-with(., 'a')) then 't' || substring(., 2) else .)))"/>
    <xsl:sequence select="
        if (map:contains($plan, 'also') and not(contains($lines[1], '&#9;a'))) then ()
        else if ($author eq '' or not(starts-with($lines[1], '830'))) then $lines
        else (cw:with-series-author($lines[1], cw:without-filing-marks($author), $field), tail($lines)),
        $standard[cw:is-finding(.)][not(map:contains($plan, 'also'))]"/>
  </xsl:function>

  <!-- The line, then a finding: only the form of the name tells a person from a body or a meeting. -->
  <xsl:function name="cw:with-series-author" as="xs:string+">
    <xsl:param name="line" as="xs:string"/>
    <xsl:param name="author" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="heading" as="xs:string" select="
        if (matches($author, '\([^()]*\d{4}[^()]* : [^()]*\)$|\(\d[^()]* : [^()]*\)$')) then '811 2 &#9;a' || $author
        else if (matches($author, '^[^,.()]+, ') or matches($author, '^[^,.()]+ \([\d.?]{4}-')) then cw:series-person($author)
        else cw:series-body($author)"/>
    <xsl:sequence select="
        (if ($punctuates) then cw:with-mark($heading, '.') else $heading) || '&#9;t' || substring-after($line, '&#9;a'),
        cw:finding('series-author-assumed', cw:tag($field) || '$a', substring($heading, 1, 3), $author, '')"/>
  </xsl:function>

  <xsl:function name="cw:series-person" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string+" select="tokenize(replace($name, '(?:, | \()(\d[\d.?]{2,4}-[\d.?]*)\)?$', '&#9;$1'), '&#9;')"/>
    <xsl:sequence select="
        '800 ' || (if (matches($parts[1], '^[^,]+, \p{Lu}')) then '1' else '0') || ' &#9;a'
        || string-join($parts, ','[$punctuates] || '&#9;d')"/>
  </xsl:function>

  <!-- A full stop after a whole word, outside parentheses, ends a unit of the hierarchy. -->
  <xsl:function name="cw:series-body" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="units" as="xs:string+" select="
        fold-left(tokenize($name, '\. '), (), function($done, $next) {
          if (exists($done) and (cw:bracket-depth($done[last()]) gt 0 or ends-with(cw:without-stop($done[last()] || '.'), '.')))
          then (remove($done, count($done)), $done[last()] || '. ' || $next) else ($done, $next)
        })"/>
    <xsl:sequence select="
        '810 ' || (if (map:contains($codes('countries:note>unimarc'), $units[1])) then '1' else '2') || ' &#9;a'
        || string-join($units, '.'[$punctuates] || '&#9;b')"/>
  </xsl:function>

</xsl:stylesheet>
