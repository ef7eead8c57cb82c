<?xml version="1.0" encoding="UTF-8"?>
<!-- 4XX to the linking entries 760-787. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:function name="rule:link" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="standard" as="xs:string*" select="cw:standard-link-subfields($field, $subfields)"/>
    <xsl:variable name="noted" as="xs:string*" select="cw:note-of-link($field) ! cw:link-note-subfields(., $field)"/>
    <xsl:variable name="all" as="xs:string*" select="$standard[not(cw:is-finding(.))], $noted"/>
    <xsl:variable name="is-worded" as="xs:boolean" select="exists($noted[starts-with(., 'I')]) and not($plan('to') = ('780', '785'))"/>
    <xsl:variable name="lines" as="xs:string*" select="cw:apply($field, if ($is-worded) then cw:with-indicator($plan, 2, '8') else $plan, cw:in-link-order($all))"/>
    <xsl:sequence select="
        $lines,
        if (starts-with($lines[1], '886') or starts-with($lines[1], '&#9;field-dropped')) then () else $standard[cw:is-finding(.)],
        if (empty($all[contains('tS', cw:code(.))])) then cw:values($all, 'a')[1] ! cw:finding('link-without-title', cw:tag($field), $plan('to'), ., '')
        else ()"/>
  </xsl:function>

  <!-- UNIMARC leaves the order free; a MARC 21 link is displayed as it stands. The parts of a title keep their order. -->
  <xsl:function name="cw:in-link-order" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        sort($subfields, (), function($subfield) {
          translate(cw:code($subfield), 'IaSthiolfgbecndpsvNxzymu0359', 'ABCDDDDDDDDFGGHIJKLMNOPPQRST')
        })"/>
  </xsl:function>

  <!-- Links with the same tag and title take their notes in order, provided that each has one. -->
  <xsl:function name="cw:note-of-link" as="element()?">
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="notes" as="element()*" select="$link/../f311[cw:cites-link(., $link)]"/>
    <xsl:variable name="links" as="element()*" select="$notes/cw:cited-links(.)"/>
    <xsl:sequence select="
        if (count($links) ne count($notes) or $links ! local-name() != local-name($link)) then ()
        else $notes[count($links[. &lt;&lt; $link]) + 1]"/>
  </xsl:function>

  <xsl:function name="cw:cited-links" as="element()*">
    <xsl:param name="note" as="element()"/>
    <xsl:sequence select="$note/../*[starts-with(local-name(), 'f4')][map:contains($plans, local-name())][cw:cites-link($note, .)]"/>
  </xsl:function>

  <xsl:function name="test:note-of-link" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists(cw:cited-links($field)[cw:note-of-link(.) is $field])"/>
  </xsl:function>

  <!-- A cataloguer's own 311 stands in for a link that makes no note, or repeats what the tag says. It stays a note. -->
  <xsl:function name="cw:cites-link" as="xs:boolean">
    <xsl:param name="note" as="element()"/>
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="taken" as="xs:string*" select="if (contains($link, '&#9;1') or count(cw:subfields($note)) ne 1) then () else cw:link-note-subfields($note, $link)"/>
    <xsl:variable name="parts" as="xs:string*" select="$taken[not(starts-with(., 'I'))] ! substring(., 2)"/>
    <xsl:sequence select="
        if (exists($parts)) then exists($taken[starts-with(., 'S')]) or (every $part in $parts satisfies contains($part, ': '))
        else exists($taken) and cw:ind2($link) eq '1' and not(cw:is-said-by-tag(substring($taken, 2), cw:tag($link)))"/>
  </xsl:function>

  <!-- The relationship in $I, the uniform title in $S and each other part in $N; nothing if the note cites another title. -->
  <xsl:function name="cw:link-note-subfields" as="xs:string*">
    <xsl:param name="note" as="element()"/>
    <xsl:param name="link" as="element()"/>
    <xsl:variable name="text" as="xs:string" select="': ' || cw:first($note, 'a') || $link-note-separator"/>
    <xsl:variable name="citation" as="xs:string" select="': ' || cw:link-citation($link) || $link-note-separator"/>
    <xsl:sequence select="
        substring(substring-before($text, $citation), 3)[.] ! ('I' || . || ':'),
        tokenize(substring-after($text, $citation), $link-note-separator, 'q')[.]
        ! (if (cw:has-label(., 'link-uniform-title')) then 'S' || substring-after(., ': ') else 'N' || .)"/>
  </xsl:function>

</xsl:stylesheet>
