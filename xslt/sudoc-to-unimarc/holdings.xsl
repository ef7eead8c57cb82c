<?xml version="1.0" encoding="UTF-8"?>
<!-- 955, 956 and 957: one field for each sequence, in the codes of Abes's exports. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:function name="cw:sudoc-exported-holdings" as="xs:string*">
    <xsl:param name="fields" as="element()+"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:variable name="results" as="item()*">
      <xsl:for-each select="$fields">
        <xsl:variable name="field" as="element()" select="."/>
        <xsl:for-each-group select="cw:sudoc-with-separators(cw:subfields(.))" group-starting-with=".[starts-with(., '0')]">
          <xsl:variable name="converted" as="xs:string*" select="cw:sudoc-exported-sequence($field, current-group()[. ne '0 '], $tag)"/>
          <xsl:variable name="subfields" as="xs:string*" select="$converted[not(cw:is-finding(.))]"/>
          <xsl:sequence select="
              map { 'indicators': substring($field, 1, 2), 'subfields': array { $subfields } }[exists($subfields)],
              $converted[cw:is-finding(.)]"/>
        </xsl:for-each-group>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="sequences" as="map(*)*" select="$results[. instance of map(*)]"/>
    <xsl:variable name="summary" as="xs:string?" select="cw:holdings-summary($sequences?subfields)[.] ! ('r' || .)"/>
    <xsl:sequence select="
        $sequences ! cw:field($tag, ?indicators, (?subfields?*, if (position() eq last()) then $summary else ())),
        $results[. instance of xs:string]"/>
  </xsl:function>

  <!-- The subfields of one sequence, and findings. $5 opens a parallel numbering. -->
  <xsl:function name="cw:sudoc-exported-sequence" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:variable name="starts" as="map(*)" select="$codes('sudoc-holdings:start>unimarc')"/>
    <xsl:variable name="ends" as="map(*)" select="$codes('sudoc-holdings:end>unimarc')"/>
    <xsl:variable name="others" as="xs:string*" select="$subfields[not(map:contains($starts, cw:code(.)) or map:contains($ends, cw:code(.)))]"/>
    <xsl:for-each-group select="$subfields" group-starting-with=".[starts-with(., '5')]">
      <xsl:variable name="given" as="xs:string*" select="current-group()[normalize-space(substring(., 2))]"/>
      <xsl:variable name="start" as="xs:string*" select="cw:sudoc-exported-point($given, $starts)"/>
      <xsl:variable name="end" as="xs:string*" select="cw:sudoc-exported-point($given, $ends)"/>
      <xsl:variable name="is-open" as="xs:boolean" select="empty($end) and (some $element in $start satisfies matches($element, '[\-–][ .]*$'))"/>
      <xsl:variable name="given-codes" as="xs:string*" select="$given[not(. = $others)] ! cw:code(.)"/>
      <!-- An empty year keeps the end from being read as the start. -->
      <xsl:sequence select="
          .[starts-with(., '5')] ! ('g' || normalize-space(substring(., 2))),
          if ($is-open) then $start ! replace(., ' ?[\-–][ .]*$', '') else $start,
          'i'[(exists($end) or $is-open) and not($start ! cw:code(.) = 'i')],
          if ($is-open) then ('i', 'j', 'k', 'a', 'b', 'c') else $end,
          if (starts-with(., '5') or count($given-codes) gt count(distinct-values($given-codes)))
          then cw:finding('sudoc-holdings-doubtful', cw:tag($field), $tag, cw:sudoc-shown(current-group()), '') else ()"/>
    </xsl:for-each-group>
    <xsl:sequence select="
        $others[not(starts-with(., '5'))] ! (
          for $subfield in . return
            ($codes('sudoc-holdings:remark>unimarc')(cw:code($subfield)) ! (. || substring($subfield, 2)),
             cw:finding('subfield-without-row', cw:place($field, $subfield), '', substring($subfield, 2), ''))[1])"/>
  </xsl:function>

  <!-- The elements of a start or an end, in the order of the export, which ends with the year. -->
  <xsl:function name="cw:sudoc-exported-point" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="exported-codes" as="map(*)"/>
    <xsl:sequence select="
        sort(for $subfield in $subfields return $exported-codes(cw:code($subfield)) ! (. || normalize-space(substring($subfield, 2))),
          (), function($element) { $codes('sudoc-holdings:unimarc>order')(cw:code($element)) })"/>
  </xsl:function>

</xsl:stylesheet>
