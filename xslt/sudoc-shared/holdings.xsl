<?xml version="1.0" encoding="UTF-8"?>
<!-- Reading the exported form of 955, 956 and 957, and the summary that goes in $r. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="holdings-tags" as="xs:string+" select="'955', '956', '957'"/>
  <xsl:variable name="holdings-starts" as="map(*)" select="$codes('sudoc-holdings:unimarc>start')"/>
  <xsl:variable name="holdings-ends" as="map(*)" select="$codes('sudoc-holdings:unimarc>end')"/>

  <!-- The start and the end of a run, and whether it is open. Both use the same codes, and the year closes the start. -->
  <xsl:function name="cw:holdings-run" as="map(*)">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="elements" as="xs:string*" select="$subfields[map:contains($holdings-ends, cw:code(.))]"/>
    <xsl:variable name="element-codes" as="xs:string*" select="$elements ! cw:code(.)"/>
    <xsl:variable name="years" as="xs:integer*" select="index-of($element-codes, 'i')"/>
    <xsl:variable name="is-open" as="xs:boolean" select="exists($years[2]) and normalize-space($elements[$years[2]]) eq 'i'"/>
    <xsl:variable name="in-end" as="xs:boolean*" select="
        $element-codes ! (
          let $places := index-of($element-codes, .)
          return if (exists($places[2])) then position() gt $places[1] else not($is-open) and position() > $years[1])"/>
    <xsl:variable name="given" as="xs:boolean*" select="$elements ! (normalize-space(substring(., 2)) ne '')"/>
    <xsl:variable name="ends" as="xs:string*" select="for $index in index-of($in-end, true()) return $elements[$index][$given[$index]]"/>
    <xsl:sequence select="map {
        'start': for $index in index-of($in-end, false()) return $elements[$index][$given[$index]],
        'end': $ends,
        'open': $is-open and empty($ends) }"/>
  </xsl:function>

  <!-- Each item of the array holds the subfields of one field. -->
  <xsl:function name="cw:holdings-summary" as="xs:string">
    <xsl:param name="sequences" as="array(*)*"/>
    <xsl:variable name="runs" as="xs:string*" select="
        for $sequence in $sequences
        return cw:holdings-run(subsequence($sequence?*, 1, (index-of($sequence?* ! cw:code(.), 'g'), 999)[1]))
          ! (cw:holdings-point(?start) || (if (?open) then '-....' else ?end[1] ! ' - ') || cw:holdings-point(?end))"/>
    <xsl:variable name="notes" as="xs:string*" select="('z', 'w') ! cw:values($sequences?*, .)[.] ! ('[' || . || ']')"/>
    <xsl:sequence select="normalize-space(string-join((string-join($runs[.], ' ; '), $notes), ' '))"/>
  </xsl:function>

  <xsl:function name="cw:holdings-point" as="xs:string">
    <xsl:param name="elements" as="xs:string*"/>
    <xsl:variable name="date" as="xs:string" select="string-join(('k', 'j', 'i') ! cw:values($elements, .), '-')"/>
    <xsl:sequence select="string-join((
        for $code in ('c', 'a', 'b')
        return cw:values($elements, $code) ! string-join(($codes('sudoc-holdings:unimarc>caption')($code), .), ' '),
        $date[.] ! ('(' || . || ')')), ' ')"/>
  </xsl:function>

</xsl:stylesheet>
