<?xml version="1.0" encoding="UTF-8"?>
<!-- Languages: 008/35-37 and 041 become 101. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test">

  <!-- 101 holds the language of 008/35-37, then those of every 041. -->
  <xsl:function name="rule:languages" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="code" as="xs:string" select="cw:fixed-language($field/..)"/>
    <xsl:variable name="listed" as="element()*" select="$field/../f041[not(test:other-language-codes(., ()))]"/>
    <xsl:variable name="known" as="xs:string?" select="$codes('languages:given>code')($code)"/>
    <xsl:sequence select="
        if (empty($listed) and exists($known)) then '101 0 &#9;a' || $known else cw:all-languages($code, $listed)"/>
  </xsl:function>

  <xsl:function name="cw:all-languages" as="xs:string+">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="listed" as="element()*"/>
    <xsl:variable name="main" as="xs:string*" select="cw:language-code($code)"/>
    <xsl:variable name="languages" as="xs:string*" select="
        $listed ! cw:language-subfields(., cw:choose-plan(., $plans('f041'), cw:subfields(.)))"/>
    <xsl:variable name="placed" as="xs:string*" select="$languages[not(cw:is-finding(.))]"/>
    <xsl:variable name="has-text" as="xs:boolean" select="exists($placed[starts-with(., 'a')])"/>
    <xsl:variable name="first" as="xs:string?" select="
        if ($has-text) then $main[1][not(. = ('mul', 'und', 'zxx'))][not(('a' || .) = $placed)] else ($main, 'und')[1]"/>
    <xsl:variable name="translation" as="xs:string" select="
        if (empty($listed)) then '0' else if ($listed ! cw:ind1(.) = '1') then '1' else if ($listed ! cw:ind1(.) = '0') then '0' else ' '"/>
    <xsl:sequence select="
        cw:field('101', $translation || ' ', distinct-values(($first ! ('a' || .), $placed))),
        $languages[cw:is-finding(.)],
        if (exists($main) and exists($first)) then tail($main) ! cw:finding(., '008/35-37', '101$a', $code, $first)
        else if (exists($first)) then cw:finding('code-assumed', '008/35-37', '101$a', cw:shown-code($code), $first)
        else if (empty($main) and translate($code, ' |#-', '') ne '') then cw:finding('code-dropped', '008/35-37', '', $code, '')
        else ()"/>
  </xsl:function>

  <!-- The 101 subfields and the findings that the rows for 041 give. -->
  <xsl:function name="cw:language-subfields" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="subfields" as="xs:string*" select="cw:one-language-each(cw:subfields($field))"/>
    <xsl:variable name="rows" as="map(*)" select="$subfield-sets($plan('subfields'))"/>
    <xsl:sequence select="
        ($subfields ! cw:with-source(map { 'text': '' }, $rows(cw:code(.)), ., $field, $plan, $subfields, position()))
        ! (cw:subfields(.('text') || .('back')), .('others'))"/>
  </xsl:function>

  <!-- The field's rows are followed by the rule for the leader. -->
  <xsl:function name="rule:read-with-leader" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="()"/>
  </xsl:function>

  <!-- A 041 from another list than ISO 639-2, with a code that this one lacks. -->
  <xsl:function name="test:other-language-codes" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:ind2($field) eq '7'
        and exists(cw:subfields($field)[matches(., '^[a-z]')][not(map:contains($codes('languages:given>code'), substring(., 2)))])"/>
  </xsl:function>

</xsl:stylesheet>
