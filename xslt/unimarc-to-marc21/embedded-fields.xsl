<?xml version="1.0" encoding="UTF-8"?>
<!-- Rewrites the fields embedded in a 4XX ($1) as standard subfields, by codes/embedded-fields.csv. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="embedded-targets" as="map(*)" select="$codes('embedded-fields:embedded>subfield')"/>
  <xsl:variable name="embedded-joints" as="map(*)" select="$codes('embedded-fields:embedded>joint')"/>

  <!-- The subfields, and findings for what has no place. $S is a uniform title beside a title, and $N a note. -->
  <xsl:function name="cw:standard-link-subfields" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="if (contains($field, '&#9;1')) then cw:with-one-author(cw:unembedded($field, $subfields), $field) else $subfields"/>
  </xsl:function>

  <xsl:function name="cw:unembedded" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:for-each-group select="$subfields" group-starting-with=".[starts-with(., '1')]">
      <xsl:variable name="tag" as="xs:string" select="substring(., 2, 3)"/>
      <xsl:variable name="rest" as="xs:string*" select="tail(current-group())"/>
      <!-- A $1 that opens no field is empty, or holds a record number. -->
      <xsl:sequence select="
          if (not(starts-with(., '1'))) then current-group()
          else if (matches(., '^100[1-9]') and not(cw:passes-ppn-check(substring(., 2))))
          then (cw:embedded-field($field, $tag, 'a' || substring(., 5)), $rest)
          else if (matches(., '^1\d{3}.{0,2}\s*$')) then cw:embedded-field($field, $tag, $rest)
          else (substring(., 2)[normalize-space()] ! ('0' || .), $rest)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cw:embedded-field" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:iterate select="$subfields[normalize-space(substring(., 2))]">
      <xsl:param name="made" as="xs:string*" select="()"/>
      <xsl:on-completion select="$made"/>
      <xsl:variable name="place" as="xs:string" select="'$' || cw:code(.)"/>
      <xsl:variable name="key" as="xs:string?" select="
          (($tag, substring($tag, 1, 2) || 'X', substring($tag, 1, 1) || 'XX') ! (. || $place))[map:contains($embedded-targets, .)][1]"/>
      <xsl:variable name="to" as="xs:string?" select="$key ! $embedded-targets(.)"/>
      <xsl:variable name="joint" as="xs:string?" select="$key ! $embedded-joints(.) ! translate(., '_', ' ')"/>
      <xsl:variable name="text" as="xs:string" select="normalize-space(substring(., 2))"/>
      <xsl:variable name="index" as="xs:integer?" select="$to[exists($joint)] ! index-of($made ! cw:code(.), .)[last()]"/>
      <xsl:next-iteration>
        <xsl:with-param name="made" select="
            if (empty($to)) then ($made, cw:finding('embedded-data-dropped', cw:tag($field), '', $text, $tag || $place))
            else if (empty($index)) then ($made, $to || $text)
            else insert-before(remove($made, $index), $index, cw:with-embedded-part($made[$index], $joint, $text))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Some agencies store the comma with the forename. -->
  <xsl:function name="cw:with-embedded-part" as="xs:string">
    <xsl:param name="earlier" as="xs:string"/>
    <xsl:param name="joint" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        if ($joint eq '()') then $earlier || ' (' || cw:unwrapped($text, '()') || ')'
        else if (starts-with($text, ', ')) then $earlier || $text
        else cw:with-mark($earlier, substring($joint, 1, string-length($joint) - 1)) || ' ' || $text"/>
  </xsl:function>

  <!-- A link has one author and one title. Further names become notes, and a uniform title stands in for a missing title. -->
  <xsl:function name="cw:with-one-author" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="all-codes" as="xs:string*" select="$subfields ! cw:code(.)"/>
    <xsl:sequence select="
        $subfields ! (
          if (starts-with(., 'a') and position() gt index-of($all-codes, 'a')[1])
          then 'N' || cw:labelled('link-other-name', substring(., 2), $field/..)
          else if (starts-with(., 'S') and not($all-codes = 't')) then 't' || substring(., 2)
          else .)"/>
  </xsl:function>

</xsl:stylesheet>
