<?xml version="1.0" encoding="UTF-8"?>
<!-- Content, media and carrier types: 336, 337 and 338 become 181, 182 and 183. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule">

  <xsl:function name="rule:resource-type" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="lines" as="xs:string*" select="
        cw:resource-types(cw:tag($field), $plan('to'), $subfields, cw:language($field/..))"/>
    <xsl:sequence select="
        if (empty($lines)) then cw:unmapped($field)
        else (
          if (cw:repeats-type($field, $subfields, '8')) then () else $lines,
          cw:unplaced($field, $plan, $subfields[not(contains(if ($field/self::f338) then 'ab23' else 'ab2', cw:code(.)))]))"/>
  </xsl:function>

  <!-- As the BnF and the Sudoc do, content and media are given in RDA codes and again in those of the ISBD.
       Nothing is returned if a term with no code is unknown, except that a carrier then goes to 283. -->
  <xsl:function name="cw:resource-types" as="xs:string*">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="written" as="xs:string*"/>
    <xsl:param name="language" as="xs:string"/>
    <xsl:variable name="subfields" as="xs:string*" select="
        $written ! (cw:code(.) || normalize-space(substring(., 2)))[string-length() gt 1]"/>
    <xsl:variable name="list" as="xs:string" select="
        if ($tag eq '336') then 'content' else if ($tag eq '337') then 'media' else 'carrier'"/>
    <xsl:variable name="terms" as="xs:string*" select="cw:values($subfields, 'a')"/>
    <xsl:variable name="stated" as="xs:string*" select="cw:values($subfields, 'b')"/>
    <xsl:variable name="named" as="xs:string*" select="
        if (count($stated) eq 1 and deep-equal($terms, cw:type-term($list, $stated, 'en'))) then $stated else $terms ! cw:type-code($list, .)"/>
    <xsl:variable name="source" as="xs:string" select="substring($subfields[starts-with(., '2')][1], 2)"/>
    <xsl:variable name="part" as="xs:string*" select="cw:values($subfields, '3')[$tag eq '338'] ! ('8' || .)"/>
    <xsl:sequence select="
        if (empty($stated) and count($named) lt count($terms))
        then cw:field('283', '  ', ($terms ! ('a' || .), $source[.] ! ('2' || .), $part))[$tag eq '338']
        else for $code in distinct-values(($stated, $named))
        return
          let $is-rda := exists(cw:type-term($list, $code, 'en')) and ($source eq '' or starts-with(lower-case($source), 'rda') or $code = $named),
            $french := $codes('french-carriers:rda>rdafr')($code)[$is-rda and $language eq 'fr' and $tag eq '338'],
            $isbd := $codes('resource-types:key>isbd')($list || '-' || $code)[$is-rda]
          return (
            cw:field($to, '  ', (
              (if ($tag eq '338') then 'a' else 'c') || ($french, $code)[1],
              (if (exists($french)) then 'RDAfrCarrier' else if ($is-rda) then 'rda' || $list else $source[.]) ! ('2' || .), $part)),
            $isbd ! cw:field($to, ' 0', if ($tag eq '337') then 'a' || . else cw:isbd-content(., $codes('resource-types:key>senses')($list || '-' || $code))))"/>
  </xsl:function>

  <xsl:function name="cw:isbd-content" as="xs:string+">
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="senses" as="xs:string?"/>
    <xsl:sequence select="
        'a' || substring($key, 1, 1) || ' ', 'b' || substring(substring($key, 3, 3) || $senses || '   ', 1, 6)"/>
  </xsl:function>

  <!-- The 183 decides whether a UNIMARC record is for an online resource, so one must say so. -->
  <xsl:function name="rule:first-carrier-type" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        rule:resource-type($field, $plan, $subfields),
        if (cw:describes-online($field/..) and not(some $carrier in $field/../f338 satisfies cw:names-online($carrier)))
        then (cw:resource-types('338', '183', 'bcr', cw:language($field/..)), cw:finding('code-assumed', '008', '183$a', 'o', 'cr'))
        else ()"/>
  </xsl:function>

  <!-- ISBD area 0 in words: each 336 takes the media type of the 337 with the same rank, or of the last. -->
  <xsl:function name="rule:content-form" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="rank" as="xs:integer" select="
        count($field/preceding-sibling::f336[cw:first(., '2') eq 'isbdcontent']) + 1"/>
    <xsl:variable name="media" as="element()*" select="$field/../f337[cw:first(., '2') eq 'isbdmedia']"/>
    <xsl:sequence select="
        cw:apply($field, $plan, (
          for $subfield in $subfields
          return
            if (starts-with($subfield, 'a') and matches($subfield, '\S \(.+\)$'))
            then (substring-before($subfield, ' ('), tokenize(replace($subfield, '^.*? \((.+)\)$', '$1'), ' ; ') ! ('Q' || .))
            else $subfield,
          ($media[$rank], $media[last()])[1] ! ('M' || cw:first(., 'a'))))"/>
  </xsl:function>

</xsl:stylesheet>
