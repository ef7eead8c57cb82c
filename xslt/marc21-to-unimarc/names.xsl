<?xml version="1.0" encoding="UTF-8"?>
<!-- Names of persons, families, bodies and meetings, with their relators. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value"
    xmlns:test="urn:crosswalk:test">

  <xsl:function name="rule:person" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="is-surname" as="xs:boolean" select="
        contains('12', cw:ind1($field)) or (cw:ind1($field) ne '0' and contains(cw:first($field, 'a'), ', '))"/>
    <xsl:sequence select="rule:name($field, if ($is-surname) then $plan else cw:with-indicator($plan, 2, '0'), $subfields)"/>
  </xsl:function>

  <!-- A qualifier in parentheses becomes $Q. -->
  <xsl:function name="rule:body" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="rule:name($field, $plan, $subfields ! (
        if (contains(., ')') and contains('ab', cw:code(.))) then
          let $parts := cw:stem-and-qualifier(cw:without-end-mark(normalize-space()))
          return if (empty($parts[2])) then . else ($parts[1], tokenize($parts[2], ' : ') ! ('Q' || .))
        else .))"/>
  </xsl:function>

  <!-- In "Medici (Family :$d1400-1743)" the type of family, $Q, opens a parenthesis that a later subfield closes. -->
  <xsl:function name="rule:family" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="rule:name($field, $plan, $subfields ! (
        if (starts-with(., 'a') and contains(., ' (') and cw:bracket-depth(.) gt 0)
        then (substring-before(., ' ('), 'Q' || cw:without-end-mark(normalize-space(substring-after(., ' ('))))
        else .))"/>
  </xsl:function>

  <!-- Each relator is given once, though $e and $4 say the same. One with no code counts as 570, "other". -->
  <xsl:function name="rule:name" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="relators" as="xs:string*" select="
        if ($is-authority or not(starts-with($plan('to'), '7'))) then () else cw:relator-subfields($field, $subfields)"/>
    <xsl:variable name="coded" as="xs:string*" select="
        for $relator in $relators return
          let $found := cw:relator-codes(substring($relator, 2))
          return if (exists($found)) then $found ! ('R' || .) else $relator"/>
    <xsl:sequence select="rule:heading(
        $field, $plan,
        if (empty($relators)) then $subfields
        else ($subfields[not(. = $relators)], distinct-values(($coded, 'R570'[empty($coded[starts-with(., 'R')])]))))"/>
  </xsl:function>

  <!-- A meeting has its relator term in $j, since its $e is a subordinate unit unless it is plainly a relator. -->
  <xsl:function name="cw:relator-subfields" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        if (ends-with(cw:heading-tag($field), '11'))
        then $subfields[contains('j4', cw:code(.)) or (starts-with(., 'e') and exists(cw:unimarc-relator(substring(., 2))))][string-length() gt 1]
        else $subfields[starts-with(., 'e') or starts-with(., '4')][string-length() gt 1]"/>
  </xsl:function>

  <!-- Older records put several relators in one subfield: "ed. and tr." -->
  <xsl:function name="cw:relator-codes" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="whole" as="xs:string?" select="cw:unimarc-relator($text)"/>
    <xsl:choose>
      <xsl:when test="exists($whole)">
        <xsl:sequence select="$whole"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="terms" as="xs:string*" select="tokenize($text, '[,;] | (and|et|und|&amp;) ')[normalize-space()]"/>
        <xsl:variable name="found" as="xs:string*" select="$terms ! cw:unimarc-relator(.)"/>
        <xsl:sequence select="$found[count($found) eq count($terms)]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="value:relator" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="cw:unimarc-relator($value)"/>
  </xsl:function>

  <!-- A relator in words, for a note. -->
  <xsl:function name="value:relator-term" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="($codes('relators:marc21>en')(cw:relator-key($value)), $value)[1]"/>
  </xsl:function>

  <!-- A name has secondary responsibility if it has relators and none is a creator's, or concerns one copy. -->
  <xsl:function name="test:secondary" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="relators" as="xs:string*" select="cw:relator-subfields($field, $subfields)"/>
    <xsl:sequence select="
        contains($field, '&#9;5')
        or (exists($relators) and empty($relators ! cw:relator-codes(substring(., 2))[cw:is-word(., 'creator-relators')]))"/>
  </xsl:function>

</xsl:stylesheet>
