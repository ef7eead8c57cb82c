<?xml version="1.0" encoding="UTF-8"?>
<!-- Name/title headings, in both UNIMARC techniques: embedded fields and standard subfields. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value" xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test">

  <xsl:function name="rule:name-title" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="kind" as="xs:string+" select="cw:kind-of-author($subfields)"/>
    <xsl:variable name="is-person" as="xs:boolean" select="$kind[1] eq 'person'"/>
    <xsl:variable name="parts" as="xs:string*" select="
        if (cw:embeds-name($subfields)) then cw:embedded-name-title($subfields) else cw:flat-name-title($field, $subfields, $is-person)"/>
    <xsl:variable name="name" as="xs:string?" select="cw:values($parts, 'A')[1]"/>
    <xsl:variable name="form" as="xs:string" select="
        if (exists($kind[2][. ne 'assumed'])) then $kind[2]
        else if (not($is-person)) then cw:form-of-body($name)
        else if (exists(cw:values($parts, 'B')) or contains($name, ',')) then '1'
        else '0'"/>
    <xsl:sequence select="rule:heading(
        $field, cw:with-indicator($plan, 1, $form), if ($is-person) then cw:moved-behind($parts, 'F', 'CDG') else $parts)"/>
    <xsl:if test="$kind = 'assumed' and exists($name)">
      <xsl:sequence select="cw:finding('kind-of-name-assumed', cw:tag($field) || '$a', string($plan('to')), $name, '')"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="test:by-person" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:kind-of-author($subfields)[1] eq 'person'"/>
  </xsl:function>

  <xsl:function name="test:by-meeting" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:kind-of-author($subfields)[1] eq 'meeting'"/>
  </xsl:function>

  <xsl:function name="cw:embeds-name" as="xs:boolean">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists($subfields[starts-with(., '1')][matches(., '^1[27][012]\d.{0,2}$')])"/>
  </xsl:function>

  <!-- 'person', 'body' or 'meeting'; then the first indicator if an embedded field gives it, or 'assumed'. -->
  <xsl:function name="cw:kind-of-author" as="xs:string+">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="embedded" as="xs:string?" select="cw:values($subfields, '1')[cw:embeds-name('1' || .)][1]"/>
    <xsl:variable name="type" as="xs:string" select="substring($embedded, 2, 1)"/>
    <xsl:variable name="name" as="xs:string" select="normalize-space(cw:values($subfields, 'a')[1])"/>
    <xsl:variable name="before-title" as="xs:string" select="substring-before(cw:code-string($subfields) || 't', 't')"/>
    <xsl:variable name="stem" as="xs:string" select="cw:stem-and-qualifier(substring-before($name || '. ', '. '))[1]"/>
    <xsl:sequence select="
        if ($type eq '0') then ('person', substring($embedded, 5, 1)[. = ('0', '1')])
        else if ($type eq '2') then ('person', '3')
        else if (starts-with($embedded, '215')) then ('body', '1')
        else if ($type eq '1') then
          (if (substring($embedded, 4, 1) eq '1') then 'meeting' else 'body', substring($embedded, 5, 1)[. = ('0', '1', '2')])
        else if (cw:form-of-body($stem) eq '1') then 'body'
        else if (contains($before-title, 'f') or contains($stem, ', ')) then 'person'
        else if (contains($before-title, 'b') or not(contains($name, ' ')) or matches($name, '[(;,] ?\d{2}[\d.?X]+ ?-'))
        then ('person', 'assumed')
        else ('body', 'assumed')"/>
  </xsl:function>

  <xsl:function name="cw:embedded-name-title" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:for-each-group select="$subfields" group-starting-with=".[starts-with(., '1')]">
      <xsl:variable name="content" as="xs:string*" select="tail(current-group())"/>
      <xsl:sequence select="
          if (not(starts-with(., '1'))) then current-group()
          else if (starts-with(., '1001')) then ('3' || substring(., 5), $content)
          else if (cw:embeds-name(.)) then $content ! cw:as-name-part(., 'abcdefgh')
          else ($content[starts-with(., 'a')] ! ('t' || substring(., 2)), $content[not(starts-with(., 'a'))])"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="cw:as-name-part" as="xs:string">
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:param name="name-codes" as="xs:string"/>
    <xsl:sequence select="
        if (contains($name-codes, cw:code($subfield))) then upper-case(cw:code($subfield)) || substring($subfield, 2) else $subfield"/>
  </xsl:function>

  <!-- The name runs up to the title, or to a second author. With no $t, a second $a is the title and a $c its form. -->
  <xsl:function name="cw:flat-name-title" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="is-person" as="xs:boolean"/>
    <xsl:variable name="order" as="xs:string" select="cw:code-string($subfields)"/>
    <xsl:variable name="length" as="xs:integer" select="string-length(replace($order || 't', '^([^at]*(a[^at]*)?)[at].*$', '$1'))"/>
    <xsl:variable name="name-codes" as="xs:string" select="if (contains($order, 't')) then 'abcdefgh' else 'abf'"/>
    <xsl:for-each select="subsequence($subfields, 1, $length) ! cw:as-name-part(., $name-codes)">
      <xsl:sequence select="
          if (not(contains('AB', cw:code(.)))) then .
          else if ($is-person) then cw:parts-of-person(normalize-space())
          else tokenize(replace(normalize-space(), '(\p{L}{3}|\))\. (\p{Lu})', '$1&#9;B$2'), '&#9;')"/>
    </xsl:for-each>
    <xsl:sequence select="
        subsequence($subfields, $length + 1)
        ! (if (starts-with(., 'a') and not(contains($order, 't'))) then 't' || substring(., 2) else .)"/>
  </xsl:function>

  <!-- A name written as one text: Yeats, W. B. (William Butler) (1865-1939 ; poet). -->
  <xsl:function name="cw:parts-of-person" as="xs:string+">
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:variable name="outer" as="xs:string+" select="
        cw:stem-and-qualifier(replace($subfield, ', (\d{3,4}\??-[\d.?]{0,5}?)[.,]?$', ' ($1)'))"/>
    <xsl:variable name="is-fuller-form" as="xs:boolean" select="ends-with($outer[1], '.') and not(matches(string($outer[2]), '\d|;'))"/>
    <xsl:variable name="inner" as="xs:string+" select="if ($is-fuller-form) then $outer else cw:stem-and-qualifier($outer[1])"/>
    <xsl:sequence select="
        tokenize(replace($inner[1], '^(A[^,]+) ([IVX]+)$', '$1&#9;D$2'), '&#9;'),
        $inner[2] ! ('G' || .),
        tokenize($outer[2][not($is-fuller-form)], ' ; ') ! ((if (matches(., '\d')) then 'F' else 'C') || .)"/>
  </xsl:function>

</xsl:stylesheet>
