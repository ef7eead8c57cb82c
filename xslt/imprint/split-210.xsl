<?xml version="1.0" encoding="UTF-8"?>
<!-- One 210 becomes statements of publication or production, distribution, manufacture and copyright. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <xsl:function name="cw:split-210" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="subfields" as="xs:string*" select="
        cw:subfields($field) ! (cw:code(.) || normalize-space(substring(., 2)))[string-length() gt 1]"/>
    <xsl:variable name="function" as="xs:string" select="if (cw:ind2($field) eq '1') then '1' else '0'"/>
    <xsl:variable name="main" as="xs:string*" select="$subfields[contains('abcd', cw:code(.))]"/>
    <xsl:variable name="unknown" as="xs:string*" select="$subfields[not(contains('abcdefghrs67', cw:code(.)))]"/>
    <!-- Each element is the function that it goes to, then its subfield. A doubt is '?' and a finding code. -->
    <xsl:variable name="elements" as="xs:string*" select="
        cw:sorted-elements($main, $function),
        $subfields[contains('efgh', cw:code(.))] ! ('3' || translate(cw:code(.), 'efgh', 'abcd') || substring(., 2)),
        $subfields[contains('rs', cw:code(.))] ! (' ' || .),
        $unknown ! ($function || .)"/>
    <xsl:variable name="statements" as="xs:string*">
      <xsl:for-each select="$function, '2', '3', '4', ' '">
        <xsl:variable name="this" as="xs:string" select="."/>
        <xsl:sequence select="cw:statements($field, $this, $elements[starts-with(., $this)] ! substring(., 2))"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="doubts" as="xs:string*" select="
        $elements[starts-with(., '?')] ! substring(., 2),
        'imprint-several-dates'[some $this in ($function, '2', '3') satisfies count($elements[starts-with(., $this || 'd')]) gt 1],
        'imprint-text-doubtful'[
          empty($statements) or exists($unknown[not(starts-with(., '9'))]) or not(contains(' 01|', cw:ind1($field)))
          or not(contains(' 1|', cw:ind2($field))) or exists($main[contains('ac', cw:code(.))][contains(., ' : ') or contains(., ' ; ')])]"/>
    <xsl:sequence select="
        $statements,
        distinct-values($doubts) ! cw:finding(., '210', '214', cw:shown(cw:unchanged($field)), cw:shown($statements))"/>
  </xsl:function>

  <!-- 214 takes one date, so a name or a place after a second dated group starts another field. -->
  <xsl:function name="cw:statements" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="function" as="xs:string"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="dates" as="xs:integer*" select="index-of($subfields ! cw:code(.), 'd')"/>
    <xsl:variable name="indicators" as="xs:string" select="(cw:ind1($field)[. = ('0', '1')], ' ')[1] || $function"/>
    <xsl:variable name="ends" as="xs:integer*" select="
        for $index in 1 to count($subfields) return $index[
          if ($function eq '4') then true()
          else if ($function eq ' ') then cw:code($subfields[$index]) eq cw:code($subfields[$index + 1])
          else $index = $dates and not($index + 1 = $dates) and $index lt $dates[last()]]"/>
    <xsl:for-each-group select="1 to count($subfields)" group-ending-with=".[. = $ends]">
      <xsl:variable name="group" as="xs:string*" select="for $index in current-group() return $subfields[$index]"/>
      <xsl:variable name="first-date" as="xs:integer?" select="index-of($group ! cw:code(.), 'd')[1]"/>
      <xsl:variable name="worded" as="xs:string*" select="
          $group ! (
            if (position() eq $first-date) then 'd' || string-join(cw:values($group, 'd'), ', ')
            else if (cw:code(.) eq 'd') then ()
            else cw:with-unknown-spelled-out(., $function, $field/..))"/>
      <xsl:sequence select="cw:field('214', $indicators, (cw:script-link($field, $function), $worded))"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cw:with-unknown-spelled-out" as="xs:string">
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:param name="function" as="xs:string"/>
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="list" as="xs:string?" select="map { 'a': 'no-place', 'c': 'no-name' }(cw:code($subfield))"/>
    <xsl:sequence select="
        if (exists($list) and contains($subfield, '.') and cw:is-word(translate(substring($subfield, 2), '[](),. &#x200E;', ''), $list))
        then cw:code($subfield) || cw:label($list || '-' || $function, $record)
        else $subfield"/>
  </xsl:function>

  <!-- The twins of a 210 in two scripts split alike. Each further pair needs a number that the record does not use. -->
  <xsl:function name="cw:script-link" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="function" as="xs:string"/>
    <xsl:variable name="control" as="xs:string*" select="cw:subfields($field)[contains('67', cw:code(.))][string-length() gt 1]"/>
    <xsl:variable name="link" as="xs:string" select="cw:first($field, '6')"/>
    <xsl:choose>
      <xsl:when test="$function eq '4'"/>
      <xsl:when test="$function = ('0', '1') or not(matches($link, '^[a-z]?\d\d$'))">
        <xsl:sequence select="$control"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="highest" as="xs:integer" select="
            max($field/../* ! cw:first(., '6')[matches(., '^[a-z]?\d\d$')] ! xs:integer(substring(., string-length() - 1)))"/>
        <xsl:variable name="rank" as="xs:integer" select="index-of(distinct-values($field/../f210 ! cw:first(., '6')), $link)"/>
        <xsl:variable name="number" as="xs:integer" select="$highest + 3 * ($rank - 1) + index-of(('3', '2', ' '), $function)"/>
        <xsl:sequence select="'6' || replace($link, '\d\d$', format-integer($number, '00')), $control[starts-with(., '7')]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
