<?xml version="1.0" encoding="UTF-8"?>
<!-- 955, 956 and 957: an item's sequences join in one field, in the cataloguing codes. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- The Sudoc makes the summary in $r itself. One that stands alone is all there is, and becomes a comment. -->
  <xsl:function name="cw:sudoc-holdings" as="xs:string*">
    <xsl:param name="fields" as="element()+"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:variable name="number" as="xs:string" select="cw:tag($fields[1])"/>
    <xsl:variable name="sequences" as="array(*)+" select="$fields ! array { cw:sudoc-unowned(.)[not(starts-with(., 'r'))] }"/>
    <xsl:variable name="summaries" as="xs:string*" select="$fields ! cw:values(cw:subfields(.), 'r') ! normalize-space()[.]"/>
    <xsl:variable name="converted" as="array(*)+" select="$sequences ! array { cw:sudoc-sequence(?*, $number, $tag) }"/>
    <xsl:variable name="runs" as="xs:string*" select="
        $converted ! (let $given := ?*[not(cw:is-finding(.))] return ('0 '[exists($given[cw:sudoc-is-lettered(.)])], $given))"/>
    <xsl:variable name="subfields" as="xs:string*" select="if ($runs[1] eq '0 ') then tail($runs) else $runs"/>
    <xsl:variable name="has-runs" as="xs:boolean" select="exists($subfields[cw:sudoc-is-lettered(.)])"/>
    <xsl:variable name="rebuilt" as="xs:string" select="cw:holdings-summary($sequences)"/>
    <xsl:variable name="different" as="xs:string*" select="$summaries[. ne $rebuilt]"/>
    <xsl:variable name="written" as="xs:string*" select="$different[not($has-runs)] ! ('4' || .), $subfields"/>
    <xsl:sequence select="
        cw:field($tag, ($fields ! substring(., 1, 2)[normalize-space()], '  ')[1], $written)[exists($written)],
        $converted?*[cw:is-finding(.)],
        $different ! cw:finding(
          if ($has-runs) then 'sudoc-sets-it' else 'sudoc-summary-as-comment', $number || '$r', $tag || '$4'[not($has-runs)], ., '')"/>
  </xsl:function>

  <!-- The letter that an item's status takes for its holdings: O for an open run, F for a closed one. -->
  <xsl:function name="cw:sudoc-run-status" as="xs:string?">
    <xsl:param name="holdings" as="element()*"/>
    <xsl:variable name="runs" as="map(*)*" select="$holdings ! cw:holdings-run(cw:subfields(.))[exists(?start)]"/>
    <xsl:sequence select="if (empty($runs)) then () else if ($runs?open = true()) then 'O' else 'F'"/>
  </xsl:function>

  <!-- The subfields of one sequence, and findings. $g opens a parallel numbering. -->
  <xsl:function name="cw:sudoc-sequence" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="number" as="xs:string"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:for-each-group select="$subfields" group-starting-with=".[starts-with(., 'g')]">
      <xsl:variable name="run" as="map(*)" select="cw:holdings-run(current-group())"/>
      <xsl:sequence select="
          .[starts-with(., 'g')] ! ('5' || (substring(., 2)[.], ' ')[1]),
          $run?start ! ($holdings-starts(cw:code(.)) || substring(., 2) || (if ($run?open and position() eq last()) then '-' else '')),
          $run?end ! ($holdings-ends(cw:code(.)) || substring(., 2)),
          if (starts-with(., 'g') or ($run?start, $run?end)[cw:code(.) eq 'i'][3])
          then cw:finding('sudoc-holdings-doubtful', $number, $tag, cw:sudoc-shown(current-group()), '') else ()"/>
    </xsl:for-each-group>
    <xsl:sequence select="
        for $subfield in $subfields[not(map:contains($holdings-ends, cw:code(.)) or starts-with(., 'g'))][normalize-space(substring(., 2))]
        return (
          $codes('sudoc-holdings:unimarc>remark')(cw:code($subfield)) ! (. || substring($subfield, 2)),
          cw:finding('subfield-without-row', $number || '$' || cw:code($subfield), '', substring($subfield, 2), ''))[1]"/>
  </xsl:function>

</xsl:stylesheet>
