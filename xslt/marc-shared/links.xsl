<?xml version="1.0" encoding="UTF-8"?>
<!-- 856 and 857: what both directions ask of a link. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="link-fillers" as="map(*)" select="$words('link-filler')"/>
  <xsl:variable name="link-parts" as="map(*)" select="
      map:merge(for $list in ('cover', 'front-matter') return map:keys($words($list)) ! map:entry(cw:link-phrase(.), $list))"/>

  <!-- The words that matter: "Connect to cover image" is "cover". -->
  <xsl:function name="cw:link-phrase" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="string-join(cw:words-of($text)[not(map:contains($link-fillers, .))], ' ')"/>
  </xsl:function>

  <!-- 'cover', 'front-matter' or ''. A cover must be the whole label, since "Cover letter" is none;
       front matter may be qualified ("Contents of vol. 2") unless the label also offers the text. -->
  <xsl:function name="cw:part-named" as="xs:string">
    <xsl:param name="label" as="xs:string"/>
    <xsl:variable name="phrase" as="xs:string" select="cw:link-phrase($label)"/>
    <xsl:choose>
      <xsl:when test="map:contains($link-parts, $phrase) or not(contains($phrase, ' '))">
        <xsl:sequence select="string($link-parts($phrase))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="terms" as="xs:string*" select="tokenize($phrase)"/>
        <xsl:sequence select="
            if (($link-parts($terms[1]), $link-parts($terms[1] || ' ' || $terms[2])) = 'front-matter'
                and empty($terms[cw:is-word(., 'whole-text')]))
            then 'front-matter' else ''"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cw:is-uri" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches($text, '^\s*(https?|ftp|urn|info):\S', 'i')"/>
  </xsl:function>

  <xsl:function name="cw:archive-address-finding" as="xs:string?">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:if test="empty($subfields[contains('ghu', cw:code(.))][normalize-space(substring(., 2))])">
      <xsl:sequence select="cw:finding('archive-without-address', '857', '857', cw:display($field), '')"/>
    </xsl:if>
  </xsl:function>

  <!-- An EDTF date, to the year, month, day or second; X is an unknown digit. -->
  <xsl:variable name="edtf-date" static="yes" select="
      '[\dX]{4}(?:-(?:0[1-9]|1[0-2]|2[1-4]|XX)(?:-(?:0[1-9]|[12]\d|3[01]|XX)(?:T[\d:]+(?:Z|[+\-][\d:]+)?)?)?)?[?~%]?'"/>

  <xsl:function name="cw:is-edtf" as="xs:boolean">
    <xsl:param name="range" as="xs:string"/>
    <xsl:sequence select="
        matches($range, '^(' || $edtf-date || '(/(' || $edtf-date || '|\.\.)?)?|(\.\.)?/' || $edtf-date || ')$')"/>
  </xsl:function>

</xsl:stylesheet>
