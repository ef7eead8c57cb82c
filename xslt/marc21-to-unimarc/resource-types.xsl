<?xml version="1.0" encoding="UTF-8"?>
<!-- Content, media and carrier types: 336, 337 and 338 become 181, 182 and 183. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule">

  <xsl:function name="rule:resource-type" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="list" as="xs:string" select="
        if ($field/self::f336) then 'content' else if ($field/self::f337) then 'media' else 'carrier'"/>
    <xsl:variable name="data" as="xs:string" select="string($field)"/>
    <xsl:variable name="code" as="xs:string" select="substring-before(substring-after($data, '&#9;b'), '&#9;')"/>
    <xsl:variable name="term" as="xs:string?" select="$codes('resource-types:key>en')(concat($list, '-', $code))"/>
    <!-- Nearly every field has an RDA code and its source, after the English term or none. -->
    <xsl:variable name="is-plain" as="xs:boolean" select="
        $term and substring($data, 3) eq concat(
          if (contains($data, '&#9;a')) then concat('&#9;a', $term) else '', '&#9;b', $code, '&#9;2rda', $list)"/>
    <xsl:variable name="lines" as="xs:string*" select="
        if ($is-plain) then cw:rda-type($field, $plan('to'), $list, $code, '') else cw:resource-types($field, $plan('to'), $list, $subfields)"/>
    <xsl:sequence select="
        if (empty($lines)) then cw:unmapped($field)
        else if (cw:repeats-type($field, $subfields, '8')) then () else $lines,
        if ($is-plain or empty($lines)) then ()
        else cw:unplaced($field, $plan, (
          $subfields[not(contains(if ($list eq 'carrier') then 'ab23' else 'ab2', cw:code(.)))],
          cw:uncoded-terms($list, $subfields), tail($subfields[starts-with(., '2')])))"/>
  </xsl:function>

  <!-- An unknown term beside a code is that code in another language, unless there are more terms than codes. -->
  <xsl:function name="cw:uncoded-terms" as="xs:string*">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="terms" as="xs:string*" select="$subfields[starts-with(., 'a')]"/>
    <xsl:variable name="coded" as="xs:integer" select="count($subfields[starts-with(., 'b')])"/>
    <xsl:sequence select="
        if ($coded eq 0 or count($terms) le $coded) then () else $terms[empty(cw:type-code($list, normalize-space(substring(., 2))))]"/>
  </xsl:function>

  <!-- Nothing is returned if a term with no code is unknown, except that a carrier then goes to 283. -->
  <xsl:function name="cw:resource-types" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="written" as="xs:string*"/>
    <xsl:variable name="subfields" as="xs:string*" select="
        $written ! (cw:code(.) || normalize-space(substring(., 2)))[string-length() gt 1]"/>
    <xsl:variable name="terms" as="xs:string*" select="cw:values($subfields, 'a')"/>
    <xsl:variable name="stated" as="xs:string*" select="cw:values($subfields, 'b')"/>
    <xsl:variable name="named" as="xs:string*" select="
        if (count($stated) eq 1 and deep-equal($terms, cw:type-term($list, $stated, 'en'))) then $stated else $terms ! cw:type-code($list, .)"/>
    <xsl:variable name="source" as="xs:string" select="string($subfields[starts-with(., '2')][1] ! ('&#9;' || .))"/>
    <xsl:variable name="part" as="xs:string" select="string-join(cw:values($subfields, '3')[$list eq 'carrier'] ! ('&#9;8' || .))"/>
    <xsl:sequence select="
        if (empty($stated) and count($named) lt count($terms))
        then concat(cw:field('283', '  ', $terms ! ('a' || .)), $source, $part)[$list eq 'carrier']
        else for $code in distinct-values(($stated, $named))
        return
          if (cw:type-term($list, $code, 'en') and ($source eq '' or starts-with(lower-case($source), '&#9;2rda') or $code = $named))
          then cw:rda-type($field, $to, $list, $code, $part)
          else concat($to, if ($list eq 'carrier') then '   &#9;a' else '   &#9;c', $code, $source, $part)"/>
  </xsl:function>

  <!-- As the BnF and the Sudoc do, content and media are given in RDA codes and again in those of the ISBD. -->
  <xsl:function name="cw:rda-type" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="part" as="xs:string"/>
    <xsl:variable name="key" as="xs:string" select="concat($list, '-', $code)"/>
    <xsl:variable name="isbd" as="xs:string?" select="$codes('resource-types:key>isbd')($key)"/>
    <xsl:sequence select="
        if ($list ne 'carrier') then concat($to, '   &#9;c', $code, '&#9;2rda', $list)
        else if (cw:language($field/..) eq 'fr' and $codes('french-carriers:rda>rdafr')($code))
        then concat($to, '   &#9;a', $codes('french-carriers:rda>rdafr')($code), '&#9;2RDAfrCarrier', $part)
        else concat($to, '   &#9;a', $code, '&#9;2rdacarrier', $part),
        if (empty($isbd)) then ()
        else if ($list eq 'media') then concat($to, '  0&#9;a', $isbd)
        else concat($to, '  0&#9;a', substring($isbd, 1, 1), ' &#9;b',
          substring(concat(substring($isbd, 3, 3), $codes('resource-types:key>senses')($key), '   '), 1, 6))"/>
  </xsl:function>

  <!-- The 183 decides whether a UNIMARC record is for an online resource, so one must say so. -->
  <xsl:function name="rule:first-carrier-type" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        rule:resource-type($field, $plan, $subfields),
        if (cw:describes-online($field/..) and not(some $carrier in $field/../f338 satisfies cw:names-online($carrier)))
        then (cw:rda-type($field, '183', 'carrier', 'cr', ''), cw:finding('code-assumed', '008', '183$a', 'o', 'cr'))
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
