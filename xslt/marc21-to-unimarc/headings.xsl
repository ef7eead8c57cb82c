<?xml version="1.0" encoding="UTF-8"?>
<!-- Any heading: its thesaurus, and the links to authority records. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value">

  <xsl:variable name="thesaurus-by-indicator" as="map(*)" select="$codes('thesauri:indicator>unimarc')"/>

  <!-- The second indicator names the thesaurus in the 6XX of a bibliographic record and the 7XX of an authority.
       Its UNIMARC code is added as $T. -->
  <xsl:function name="rule:heading" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="links" as="xs:string*" select="if (contains($field, '&#9;0')) then $subfields[starts-with(., '0')] else ()"/>
    <xsl:variable name="linked" as="xs:string*" select="if (exists($links[2])) then cw:links-placed($subfields, $links) else $subfields"/>
    <xsl:variable name="thesaurus" as="xs:string?" select="
        if (starts-with(cw:heading-tag($field), if ($is-authority) then '7' else '6') and not(contains($field, '&#9;2')))
        then $thesaurus-by-indicator(cw:ind2($field)) else ()"/>
    <xsl:variable name="placed" as="xs:string*" select="if (exists($thesaurus)) then ($linked, 'T' || $thesaurus) else $linked"/>
    <xsl:sequence select="
        if (empty($links) and cw:lacks-text($subfields)) then cw:unmapped($field)
        else cw:apply($field, $plan, if ($is-authority) then cw:with-relationship($plan, $placed) else $placed)"/>
  </xsl:function>

  <!-- An 880 counts as the field it stands for. -->
  <xsl:function name="cw:heading-tag" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="if ($field/self::f880) then substring(cw:link($field), 1, 3) else substring(local-name($field), 2)"/>
  </xsl:function>

  <!-- Each link goes before the part it is for, as $L: where links stand between the parts, or where one
       source gives as many links as there are parts. Otherwise the best known source comes first, since some
       fields keep only one. -->
  <xsl:function name="cw:links-placed" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="links" as="xs:string+"/>
    <xsl:variable name="subdivisions" as="xs:integer*" select="index-of($subfields ! contains('vxyz', cw:code(.)), true())"/>
    <xsl:variable name="behind-links" as="xs:integer*" select="$subdivisions[let $at := . return starts-with($subfields[$at - 1], '0')]"/>
    <xsl:variable name="starts" as="xs:integer*" select="
        if (count($behind-links) + 1 eq count($links)) then (1, $behind-links)
        else if (count($subdivisions) + 1 eq count($links) and count(distinct-values($links ! substring(., 1, 8))) eq 1)
        then (1, $subdivisions)
        else ()"/>
    <xsl:sequence select="
        if (empty($starts)) then (sort($links, (), cw:link-rank#1), $subfields[not(starts-with(., '0'))])
        else for $at in 1 to count($subfields) return
          (for $link in index-of($starts, $at) return 'L' || substring($links[$link], 2), $subfields[$at][not(starts-with(., '0'))])"/>
  </xsl:function>

  <xsl:function name="cw:link-rank" as="xs:integer">
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:sequence select="
        if (exists(cw:french-link(substring($subfield, 2)))) then 1
        else if (cw:is-word(substring-before(substring($subfield, 3), ')'), 'shared-link-sources')) then 2
        else 3"/>
  </xsl:function>

  <!-- The number of an IdRef or BnF record, which UNIMARC catalogues write bare. -->
  <xsl:function name="cw:french-link" as="xs:string?">
    <xsl:param name="link" as="xs:string"/>
    <xsl:sequence select="
        if (starts-with($link, '(')) then
          substring-after($link, ')')[cw:is-word(substring-before(substring($link, 2), ')'), 'bare-link-sources')] ! normalize-space()
        else if (contains($link, 'idref.fr/')) then substring(substring-after($link, 'idref.fr/'), 1, 9)[matches(., '^\d{8}[\dX]$')]
        else ()"/>
  </xsl:function>

  <!-- Any other number keeps its source in front. -->
  <xsl:function name="value:authority-link" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="link" as="xs:string" select="
        if (ends-with($value, '.')) then substring($value, 1, string-length($value) - 1) else $value"/>
    <xsl:sequence select="(cw:french-link($link), $link)[1]"/>
  </xsl:function>

  <!-- An ISNI, with its source or as an address; anything else is refused. -->
  <xsl:function name="value:name-identifier" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:if test="contains($value, 'isni') or contains($value, 'ISNI')">
      <xsl:sequence select="
          replace(translate($value, ' ', ''), '^(\(isni\)|https?://(www\.)?isni\.org/(isni/)?)(\d{15}[\dX])\.?$', 'ISNI$4', 'i')
          [starts-with(., 'ISNI')]"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
